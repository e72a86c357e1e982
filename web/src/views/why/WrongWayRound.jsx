/** The rule that cuts an order, in words that are enough to apply it by hand. */
export function WrongWayRound() {
  return (
    <>
      <p>
        Take any two planes of an order, neighbours or not. Compare their factors,{" "}
        <span class="symbol">fuel ÷ (rate × (rate + load))</span>, at two loads:
      </p>
      <ol class="loads">
        <li>the summed rates of the planes that outlast both (0 if none do);</li>
        <li>that, plus the rates of the planes between the two.</li>
      </ol>
      <p>
        If the one that flies farther has the smaller factor <b>both times</b>, the pair is{" "}
        <i>the wrong way round</i>. One such pair is enough to cut the order.
      </p>
      <p class="aside">
        These are the loads you get by moving either plane next to the other; for neighbours they
        are the same. If two factors are equal, the plane with the greater fuel ÷ rate wins.
        Swapping identical planes makes no new order.
      </p>
    </>
  );
}

export function WrongWayRoundOnRequest() {
  return (
    <details class="more">
      <summary>When is a pair the wrong way round?</summary>
      <div class="prose">
        <WrongWayRound />
      </div>
    </details>
  );
}
