// The files of the site and of its one-file edition.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { manual } from "./manual.js";
import { notices } from "./notices.js";
import { PYODIDE, WEB } from "./places.js";
import { pythonPacks } from "./python-packs.js";

/** @typedef {Record<string, string | Uint8Array>} Files each file's content by its path */

const POLICY =
  "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; font-src data:";

/** The oldest browsers that docs/hosting.md promises. */
export const BROWSERS = ["chrome123", "edge123", "firefox128", "safari17.5", "ios17.5"];

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<string>}
 */
export async function bundle(entry, options = {}) {
  const { outputFiles } = await build({
    entryPoints: [join(WEB, entry)],
    bundle: true,
    minify: true,
    legalComments: "none",
    // Classic scripts run whatever type a server gives them; modules do not.
    format: "iife",
    target: BROWSERS,
    loader: { ".woff2": "dataurl" },
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * @template From, To
 * @param {Record<string, From>} record
 * @param {(value: From) => To} change
 * @returns {Record<string, To>}
 */
function mapValues(record, change) {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}

/** @param {Record<string, unknown>} values */
function constants(values) {
  return mapValues(values, (value) => JSON.stringify(value));
}

/** @returns {Promise<Record<string, string>>} the bundles that the page loads on first use */
async function lazyLibraries() {
  const names = readdirSync(join(WEB, "src", "libraries")).sort();
  /** @type {Record<string, string>} */
  const bundles = {};
  for (const name of names.filter((name) => name.endsWith(".js"))) {
    bundles[name] = await bundle(`src/libraries/${name}`);
  }
  return bundles;
}

/** @param {{policy: string, head: string, body: string}} parts */
function page(parts) {
  const template = readFileSync(join(WEB, "index.html"), "utf8");
  const ownScripts = [...template.matchAll(/<script>(.*?)<\/script>/gs)];
  const hashes = ownScripts.map(([, script]) => policyHash(script));
  parts.policy = parts.policy.replace("script-src", ["script-src", ...hashes].join(" "));
  return template.replace(
    /%(policy)%|<!-- (head|body) -->/g,
    (_, policy, slot) => parts[/** @type {keyof typeof parts} */ (policy ?? slot)],
  );
}

/** @param {string} text */
function policyHash(text) {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/** @param {Files} files */
function digestOf(files) {
  const hash = createHash("sha256");
  for (const content of Object.values(files)) hash.update(content);
  return hash.digest("hex").slice(0, 12);
}

/** Everything that a page loads. */
export async function buildAssets() {
  const { info } = JSON.parse(readFileSync(join(PYODIDE, "pyodide-lock.json"), "utf8"));
  const worker = await bundle("src/python/worker.js", {
    format: "esm",
    external: ["node:*", "ws"],
    define: constants({ PYODIDE_LOCK: { info, packages: {} } }),
  });
  const { first, extras, opening } = await pythonPacks();
  const runtime = {
    "worker.js": Buffer.from(worker),
    "pyodide.asm.wasm": readFileSync(join(PYODIDE, "pyodide.asm.wasm")),
    "python_stdlib.zip": first,
    "python_extras.zip": extras,
  };
  const sizes = mapValues(runtime, ({ length }) => length);
  const define = constants({ RUNTIME_SIZES: sizes, OPENING: opening });
  const app = await bundle("src/main.jsx", { define });
  const libraries = await lazyLibraries();
  const style = await bundle("styles/index.css");
  const licences = notices();
  /** @type {Files} */
  const files = {
    ...runtime,
    ...libraries,
    "app.js": app,
    "style.css": style,
    "licences.txt": licences,
  };

  // Every asset lies in a folder named after the whole build, so two builds cannot be mixed.
  const folder = `assets/${digestOf({ page: readFileSync(join(WEB, "index.html")), ...files })}`;
  // The manual lies outside that folder, so that its addresses outlast a build.
  const pages = manual(await bundle("styles/manual.css"));
  return { folder, files, pages, runtime, app, libraries, style, licences };
}

/** @typedef {Awaited<ReturnType<typeof buildAssets>>} Assets */

/**
 * The page with its assets, and the manual.
 * @param {Assets} assets
 * @param {string} [moreHead]
 * @returns {Files}
 */
export function site({ folder, files, pages }, moreHead = "") {
  return {
    ...pages,
    ...Object.fromEntries(Object.entries(files).map(([name, file]) => [`${folder}/${name}`, file])),
    "index.html": page({
      policy: `${POLICY}; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; connect-src 'self'; worker-src 'self' blob: data:`,
      head: `<link rel="stylesheet" href="${folder}/style.css">${moreHead}`,
      body: `<script src="${folder}/app.js"></script>`,
    }),
  };
}

/**
 * What a published site has besides: its offline copy, and the runtime for pages that may not fetch.
 * @param {Assets} assets
 * @returns {Promise<Files>}
 */
export async function companions(assets) {
  const { folder, files, pages, runtime } = assets;
  const packed = mapValues(runtime, (bytes) => gzipSync(bytes, { level: 9 }).toString("base64"));
  const scripts = Object.entries(packed).map(([name, text]) => [
    `${folder}/sandboxed/${name}.js`,
    `document.currentScript.dataset.packed="${text}"`,
  ]);
  return {
    ...Object.fromEntries(scripts),
    "service-worker.js": await bundle("src/service-worker.js", {
      define: constants({
        BUILD_FOLDER: folder,
        BUILD_FILES: Object.keys(files),
        MANUAL_FILES: Object.keys(pages),
      }),
      // Browsers renew the offline copy only when the worker has changed.
      banner: { js: `// manual ${digestOf(pages)}` },
    }),
    "airplane-refueling.html": oneFileEdition(assets, packed),
  };
}

/**
 * @param {Assets} assets
 * @param {Record<string, string>} packed the runtime's files, gzipped and in base 64
 */
function oneFileEdition({ app, libraries, style, licences }, packed) {
  const embedded = Object.entries(packed).map(
    ([name, text]) => `<script type="application/gzip" id="${name}">${text}</script>`,
  );
  const script = [...Object.values(libraries), app].join(";");
  return page({
    policy: `${POLICY}; script-src ${policyHash(script)} 'wasm-unsafe-eval'; style-src ${policyHash(style)}; worker-src data:`,
    head: `<style>${style}</style>`,
    body: `<script>${script}</script>\n${embedded.join("\n")}\n<script type="text/plain" id="licences">${licences}</script>`,
  });
}

/**
 * @param {string} target a folder, whose assets and manual are replaced
 * @param {Files} files
 */
export function writeFiles(target, files) {
  for (const folder of ["assets", "manual"])
    rmSync(join(target, folder), { recursive: true, force: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(target, name)), { recursive: true });
    writeFileSync(join(target, name), content);
  }
}
