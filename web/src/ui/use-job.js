import { useEffect, useState } from "preact/hooks";
import { InputError, run } from "../python/client.js";
import { fleetSignal } from "../state/search.js";

/** @import {Values} from "../types.js" */

/**
 * Runs a job on the present fleet for as long as a view is shown, and again when `inputs` change.
 * The values of the last run stay until the next one has its first.
 * @template {keyof Values} Operation
 * @param {Operation} operation
 * @param {object | null} args null stops the job, or does not start it
 * @param {unknown[]} inputs
 * @returns {{values: Values[Operation][], isBusy: boolean, failure: string}}
 */
export function useJob(operation, args, inputs) {
  const [values, setValues] = useState(/** @type {Values[Operation][]} */ ([]));
  const [ended, setEnded] = useState({
    inputs: /** @type {unknown[] | null} */ (null),
    failure: "",
  });
  const all = [Boolean(args), ...inputs];
  useEffect(() => {
    if (!args) return;
    const own = new AbortController();
    const signal = AbortSignal.any([own.signal, fleetSignal()]);
    (async () => {
      let failure = "";
      /** @type {Values[Operation][]} */
      let found = [];
      try {
        for await (const value of run(operation, args, { signal })) {
          found = [...found, value];
          setValues(found);
        }
      } catch (error) {
        if (error instanceof InputError) failure = error.message;
      }
      if (!signal.aborted) setEnded({ inputs: all, failure });
    })();
    return () => own.abort();
  }, all);
  const hasEnded = all.every((input, at) => input === ended.inputs?.[at]);
  return { values, isBusy: Boolean(args) && !hasEnded, failure: hasEnded ? ended.failure : "" };
}
