// The two computations behind the view of the paper.

import { useLayoutEffect } from "preact/hooks";
import { paper, python } from "../../state/page.js";
import { PythonJob } from "../../state/python-job.js";
import { useJob } from "../../ui/hooks.js";

/** @import {Arguments, Values} from "../../python/shapes.js" */

/** @type {PythonJob<Arguments["claims"], Values["claims"]>} */
export const claims = new PythonJob((args, options) => python.run("claims", args, options));

export function usePaperJobs() {
  useJob(claims, {});
  // The claims stand first, so they do not share Python's time with the tables.
  useJob(paper, claims.phase.value === "done" && {});
  // These belong to no fleet, so nothing else tries them again in a new Python.
  const isDead = python.state.value.phase === "failed";
  useLayoutEffect(() => {
    for (const job of [claims, paper]) if (!isDead && job.phase.peek() === "failed") job.restart();
  }, [isDead]);
  // Half-done tables give way when the visitor leaves them, or a sweep would have to wait.
  useLayoutEffect(() => () => paper.isBusy && paper.clear(), []);
}
