// Builds the page again whenever a source changes, and tells open pages to reload.
// Usage: node dev.js TARGET. It ends when its standard input closes.

import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { WEB } from "./places.js";
import { buildAssets, bundle, site, writeFiles } from "./site.js";

const WATCHED = [
  join(WEB, "src"),
  join(WEB, "styles"),
  join(WEB, "packaging"),
  join(WEB, "..", "arp_core"),
  join(WEB, "..", "docs"),
];
const SOURCE = /\.(jsx?|css|py|md)$/;
const POLL_MS = 200;
// This replaces the worker that a visit to the real site left at this address, and does nothing.
const IDLE_SERVICE_WORKER = "skipWaiting();";

const target = process.argv[2];

/** Polling is cheap here, and works on every file system and with every editor's way to save. */
function sourceTimes() {
  const files = WATCHED.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => SOURCE.test(name))
      .map((name) => join(folder, name)),
  );
  return [...files, join(WEB, "index.html"), join(WEB, "..", "README.md")]
    .map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`)
    .join();
}

/** @returns {Promise<{folder?: string, error?: string}>} */
async function rebuild() {
  const start = performance.now();
  try {
    const assets = await buildAssets();
    const script = `<script defer src="reload.js" data-folder="${assets.folder}"></script>`;
    writeFiles(target, site(assets, script));
    console.log(`Built in ${((performance.now() - start) / 1000).toFixed(1)} s`);
    return { folder: assets.folder };
  } catch (error) {
    const { message } = /** @type {Error} */ (error);
    console.error(`${message}\nThe build failed. Waiting for a change ...`);
    return { error: message };
  }
}

/** @param {object} status */
function report(status) {
  writeFileSync(join(target, "status.json"), JSON.stringify(status));
}

process.stdin.on("end", () => process.exit()).resume();
writeFiles(target, {
  "index.html": '<!doctype html><body>Building ...<script src="reload.js"></script>',
  "reload.js": await bundle("packaging/reload.js"),
  "service-worker.js": IDLE_SERVICE_WORKER,
});
report({});
for (let built = ""; ; await sleep(POLL_MS)) {
  const times = sourceTimes();
  if (times !== built) report(await rebuild());
  built = times;
}
