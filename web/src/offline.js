import { isOneFile } from "./edition.js";

/**
 * Has the browser store the site for use offline. Call it after the first live answer, so that
 * the download does not compete with Python's start. Calling it again does no harm.
 */
export async function storeForOffline() {
  if (isOneFile) return;
  try {
    await navigator.serviceWorker.register("service-worker.js");
    // The copy is made when the worker installs, and anything of this origin may empty it later.
    (await navigator.serviceWorker.ready).active?.postMessage("restore the copy");
  } catch {
    // Plain HTTP, a sandboxed frame or blocked storage: the page works, but only online.
  }
}
