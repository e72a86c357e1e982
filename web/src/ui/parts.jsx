// Small pieces that several views share.

import { python, visit } from "../state/page.js";
import { sentence } from "./format.js";

/** @import {ComponentChildren} from "preact" */
/** @import {PythonJob} from "../state/python-job.js" */

const NAME_TAIL = 5;

/** @param {{of?: string}} props */
export function Q({ of = "n" }) {
  return (
    <span class="symbol" translate={false}>
      <i>Q</i>
      <sub>{of}</sub>
    </span>
  );
}

/**
 * A name that gives way in its middle, as names often differ only at their end.
 * @param {{text: string}} props
 */
export function Name({ text }) {
  const letters = [...text];
  const cut = letters.length > 2 * NAME_TAIL ? letters.length - NAME_TAIL : letters.length;
  return (
    <bdi class="name" translate={false} title={text}>
      <span>{letters.slice(0, cut).join("")}</span>
      <span>{letters.slice(cut).join("")}</span>
    </bdi>
  );
}

/**
 * Stands where a job's result would: its failure with a way to try again, or that it has to wait.
 * @param {object} props
 * @param {Pick<PythonJob<never, unknown>, "phase" | "failure" | "restart">} props.job
 * @param {() => void} [props.onClose] for a notice that lies over the page
 */
export function JobNotice({ job, onClose }) {
  if (job.phase.value === "waiting")
    return <p class="aside">Waiting for another computation of this page to end…</p>;
  if (job.phase.value !== "failed") return null;
  function again() {
    if (python.state.value.phase === "failed") visit.retry();
    job.restart();
  }
  return (
    <div class="fault" role="alert" data-testid="job-failure">
      <p>{sentence(job.failure.value)}</p>
      <div class="row">
        <button type="button" onClick={again}>
          Try again
        </button>
        {onClose && (
          <button type="button" class="quiet" onClick={onClose}>
            Close
          </button>
        )}
      </div>
    </div>
  );
}

/** @param {{titles: ComponentChildren[]}} props */
export function Heads({ titles }) {
  return titles.map((title, at) => (
    <th scope="col" key={at}>
      {title}
    </th>
  ));
}
