// Starts Python in a worker.

import { Connection, workerUrl } from "./connection.js";
import { runtimeFiles } from "./runtime-files.js";

const NO_WEBASSEMBLY =
  "it needs WebAssembly, which is switched off in this browser. Exempt this site from Lockdown " +
  "Mode or the strictest security setting, or open the link in a current Chrome, Firefox or Safari";

/**
 * @param {import("./client.js").Launch} launch
 * @returns {Promise<import("./client.js").Channel>}
 */
export async function launchWorker({ onProgress, onDeath, isDownloadSuspect }) {
  if (typeof WebAssembly === "undefined") throw new Error(NO_WEBASSEMBLY);
  const { "worker.js": code, ...files } = await runtimeFiles(
    (fraction) => onProgress({ phase: "loading", fraction }),
    isDownloadSuspect ? "reload" : "default",
  );
  onProgress({ phase: "starting" });
  const connection = new Connection(workerUrl(code), onDeath);
  await connection.send({ files }, Object.values(files));
  return connection;
}
