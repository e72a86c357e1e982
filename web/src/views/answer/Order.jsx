// The order, in the largest type that fits its box.

import { useMemo } from "preact/hooks";
import { textWidth } from "../../charts/axis.js";
import { mode } from "../../state/page.js";
import { Chain } from "../../ui/Chain.jsx";
import { labelsFor, whole } from "../../ui/format.js";
import { useSize } from "../../ui/hooks.js";
import { BLANK } from "./Step.jsx";

/** @import {Study} from "../../state/study.js" */

/** @typedef {{width: number, height: number, em: number}} Box */

const MOST_NAMES = 20;
const NAME_LENGTHS = [24, 14, 9];
// In ems of the box, which has the smallest type.
const LARGE_SCALES = [1.45, 1.3, 1.2];
const SCALES = [...LARGE_SCALES, 1.1, 1];
// A box this wide shows the two ends of a long order in one large line.
const WIDE_EM = 32;
// Keep these in step with answer.css and planes.css.
const LINE_EM = 1.3;
const ARROW_EM = 1.3;
const MARK_EM = 1.15;

/** @param {{found: number[] | undefined, study: Study | null}} props */
export function Order({ found, study }) {
  const order = found && study?.search.order.value;
  const { ref, width, height, em } = useSize();
  const fleet = study?.fleet.value;
  const fit = useMemo(
    () => order && study && fitted(order, study.nameOf, { width, height, em }),
    [order, fleet, width, height, em],
  );
  const isHidden = mode.isHidden.value;
  const isBest = !order || study?.search.isProven.value;
  return (
    <div class="order">
      <h2>Best drop-out order{isBest ? "" : " so far"}, first to last</h2>
      <div ref={ref} data-testid="order" data-value={found?.join() ?? ""} hidden={isHidden}>
        {study && order && fit ? (
          <div style={{ fontSize: `${fit.scale}em` }}>
            <Chain
              key={study.digest}
              order={order}
              nameOf={study.nameOf}
              letters={fit.letters}
              shown={fit.shown}
            />
          </div>
        ) : (
          BLANK
        )}
      </div>
      {isHidden && (
        <div class="veil">
          <p>Hidden while you guess</p>
          <button type="button" class="link" onClick={() => mode.send({ type: "reveal" })}>
            Show the answer
          </button>
        </div>
      )}
    </div>
  );
}

/**
 * Makes the type smaller, then the names shorter, and then leaves out the order's middle.
 * @param {number[]} order
 * @param {(row: number) => string} nameOf
 * @param {Box} box
 */
function fitted(order, nameOf, box) {
  const n = order.length;
  for (let kept = Math.min(n, MOST_NAMES); ; kept--) {
    const head = kept < n ? Math.ceil(kept / 3) : 0;
    const tailStart = n - kept + head;
    const rows = [...order.slice(0, head), ...order.slice(tailStart)];
    /** @type {[number, number][]} */
    const shown = [
      [0, head],
      [tailStart, n],
    ];
    for (const letters of NAME_LENGTHS) {
      const labelOf = labelsFor(rows, nameOf, letters);
      const ems = rows.map((row) => textWidth(labelOf(row), box.em, 600) / box.em + MARK_EM);
      if (kept < n) ems.splice(head, 0, textWidth(`${whole(n - kept)} more`, box.em) / box.em);
      const scales = n > MOST_NAMES && box.width > WIDE_EM * box.em ? LARGE_SCALES : SCALES;
      const scale = scales.find((scale) => fits(ems, { ...box, em: scale * box.em }));
      const isLastResort = kept <= 2 && letters === NAME_LENGTHS.at(-1);
      if (scale || isLastResort) return { letters, shown, scale: scale ?? 1 };
    }
  }
}

/**
 * @param {number[]} ems the width of each link of the chain
 * @param {Box} box
 */
function fits(ems, { width, height, em }) {
  let lines = 1;
  let used = 0;
  for (const [at, own] of ems.entries()) {
    const needed = em * (at < ems.length - 1 ? own + ARROW_EM : own);
    if (needed > width) return false;
    if (used + needed > width) {
      lines++;
      used = 0;
    }
    used += needed;
  }
  return lines * LINE_EM * em <= height + 1;
}
