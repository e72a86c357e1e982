// A large fleet's flight. The last few planes fly most of the way, and only a log scale of the
// planes still flying keeps them apart. As in a small fleet's lanes, the first to leave is on top.

import { textWidth } from "../../charts/axis.js";
import { Backdrop, labelWidth, PlaneLabel } from "../../charts/PlaneLabel.jsx";
import { FAINT, GREY, powersUpTo } from "../../charts/style.js";
import { whole } from "../../ui/format.js";
import { colourOf, PlaneMark, pointing } from "../../ui/Plane.jsx";
import { Airplane } from "./Airplane.jsx";
import { Hose } from "./Hose.jsx";

/** @import {Flight} from "../../python/shapes.js" */
/** @import {Frame, Sky} from "./FlightPicture.jsx" */

/**
 * @param {Flight} flight
 * @param {Frame} frame
 */
export function roomForLogFlight({ track }, { em }) {
  return { before: textWidth(whole(track.n), em), afterLegs: [] };
}

/** @param {Sky} sky */
export function LogFlight({ flight, moment, x, labelOf, reached, isGhost, width, height, em }) {
  const { n, places, rows, starts, ends } = flight.track;
  const top = 2.2 * em;
  const bottom = height - 0.9 * em;
  const y = (/** @type {number} */ flying) =>
    bottom - (Math.log(flying) / Math.log(n)) * (bottom - top);
  const heights = places.map((place) => y(n - place));
  const stairs = heights
    .map((at, leg) => `${x(starts[leg])},${at} ${x(ends[leg])},${at}`)
    .join(" ");
  const here = x(moment.position);
  const last = rows.length - 1;
  const ticks = powersUpTo(n).flatMap((power) =>
    n > 999 ? [power] : [power, 2 * power, 5 * power],
  );

  /** A leg that stands clear of the one before gets its plane's name, or else its mark. */
  function leg(/** @type {number} */ at) {
    const [row, start, end] = [rows[at], x(starts[at]), x(ends[at])];
    const name = labelOf(row);
    const rise = heights[at] - heights[Math.max(0, at - 1)];
    const isClear = at === last || rise >= 1.2 * em;
    const isNamed = isClear && start + 0.5 * em + labelWidth(name, em) <= width;
    const isMarked = end - start >= em;
    const above = heights[at] - 0.85 * em;
    if (!isNamed && !isMarked) return null;
    return (
      <g key={row} {...pointing(row)}>
        <Backdrop
          x={start}
          y={heights[at] - 1.5 * em}
          width={Math.max(end - start, isNamed ? labelWidth(name, em) + em : 0)}
          height={2 * em}
        />
        <rect x={start} y={heights[at] - 2.5} width={end - start} height={5} fill={colourOf(row)} />
        {isNamed ? (
          <PlaneLabel row={row} name={name} x={start + 0.5 * em} y={above - 0.4 * em} em={em} />
        ) : (
          <PlaneMark row={row} x={(start + end) / 2} y={above} size={0.7 * em} />
        )}
      </g>
    );
  }
  return (
    <>
      <polygon points={`${x(0)},${bottom} ${stairs}`} fill={FAINT} opacity={0.35} />
      <polyline class="stairs" points={stairs} fill="none" stroke={GREY} stroke-width={1.5} />
      {!isGhost && (
        <>
          <text y={0.9 * em} fill={GREY}>
            Planes still flying (log scale)
          </text>
          {ticks
            .filter((tick) => tick <= n)
            .map((tick) => (
              <text key={tick} x={x(0) - em} y={y(tick) + 0.35 * em} text-anchor="end" fill={GREY}>
                {whole(tick)}
              </text>
            ))}
          {rows.map((_, at) => leg(at))}
          <text x={x(ends[last]) + 1.2 * em} y={bottom + 0.35 * em} font-weight={600}>
            {reached}
          </text>
        </>
      )}
      <Hose
        x={here}
        from={heights[moment.at]}
        to={bottom}
        colour={colourOf(rows[moment.at])}
        share={moment.share}
      />
      {[moment.at, last].map((at, key) => (
        <Airplane key={key} x={here} y={heights[at]} size={1.4 * em} colour={colourOf(rows[at])} />
      ))}
    </>
  );
}
