// The Python code that the page loads, and the opening fleet's answer. Bytecode belongs to one
// Python version, so the page's own Pyodide has to compile it.

import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { loadPyodide } from "pyodide";
import { PYTHON_LIBRARIES, sitePackages, WEB } from "./places.js";

/** @import {PyodideAPI} from "pyodide" */
/** @typedef {Record<string, string>} Sources each file's text by its path */

// What only the command and the library use.
const NOT_FOR_THE_PAGE = [
  /^arp_core\/(cli\/|__main__|plot)/,
  /^arp_core\/base\/(fonts|html)/,
  /^arp_core\/sweeps\/(?!__init__|rows|sizes|table)/,
];
// What computes the opening answer and the lesson. It runs here, and is not sent to the page.
const BUILD_TIME_CODE = ["opening.py", "lesson.py"];
const IMPORT_STATEMENT = /^\s*(from \S+ )?import (\([^)]*\)|.*)/gm;

/**
 * @param {string} parent
 * @param {string} name a package in that folder
 * @returns {[string, string][]}
 */
function packageFiles(parent, name) {
  return readdirSync(join(parent, name), { recursive: true, encoding: "utf8" })
    .map((path) => `${name}/${path.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".py") && !NOT_FOR_THE_PAGE.some((part) => part.test(path)))
    .sort()
    .map((path) => [path, readFileSync(join(parent, path), "utf8")]);
}

/**
 * A fresh Python that has run precompile.py.
 * @param {Record<string, Sources>} folders
 * @param {string} [stdLibURL]
 * @returns {Promise<PyodideAPI>}
 */
async function startPacker(folders, stdLibURL) {
  // A fixed seed keeps the build reproducible. Bytecode without column numbers is much smaller.
  const env = { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" };
  const pyodide = await loadPyodide({ env, stdLibURL });
  for (const [folder, sources] of Object.entries(folders)) {
    for (const [path, text] of Object.entries(sources)) {
      pyodide.FS.mkdirTree(dirname(`${folder}/${path}`));
      pyodide.FS.writeFile(`${folder}/${path}`, text);
    }
  }
  pyodide.runPython(readFileSync(join(import.meta.dirname, "precompile.py"), "utf8"));
  return pyodide;
}

/**
 * @param {Sources} own
 * @returns {Promise<Uint8Array[]>} the first pack and the extras
 */
async function packLibraries(own) {
  const thirdParty = PYTHON_LIBRARIES.flatMap((name) => packageFiles(sitePackages(), name));
  const pyodide = await startPacker({ "/own": own, "/others": Object.fromEntries(thirdParty) });
  return pyodide.globals.get("pack_libraries")("/own", "/others").toJs();
}

/**
 * This Python starts from the first pack alone, so the build fails if the page could not start.
 * @param {Sources} own
 * @param {Sources} buildTime
 * @param {Uint8Array} libraries
 * @returns {Promise<{first: Uint8Array, opening: unknown}>}
 */
async function addOwnCode(own, buildTime, libraries) {
  const folder = mkdtempSync(join(tmpdir(), "first-pack-"));
  try {
    writeFileSync(join(folder, "first.zip"), libraries);
    const folders = { "/own": own, "/build/packaging": buildTime };
    const pyodide = await startPacker(folders, join(folder, "first.zip"));
    pyodide.FS.writeFile("/first.zip", libraries);
    const first = pyodide.globals.get("add_own_code")("/first.zip", "/own").toJs();
    pyodide.FS.writeFile("/first.zip", first);
    pyodide.runPython("sys.path += ['/first.zip', '/build']; import arp_core.bridge");
    const opening = JSON.parse(pyodide.pyimport("packaging.opening").opening_json());
    return { first, opening };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Lets a process that builds again and again skip a step whose inputs are the same.
 * @template Result
 * @returns {(inputs: unknown, step: () => Promise<Result>) => Promise<Result>}
 */
function lastResult() {
  /** @type {{key: string, result: Result} | undefined} */
  let last;
  return async (inputs, step) => {
    const key = JSON.stringify(inputs);
    if (last?.key !== key) last = { key, result: await step() };
    return last.result;
  };
}

/** @type {ReturnType<typeof lastResult<Uint8Array[]>>} */
const unlessSameImports = lastResult();
/** @type {ReturnType<typeof lastResult<{first: Uint8Array, opening: unknown}>>} */
const unlessSameCode = lastResult();

/** @returns {Promise<{first: Uint8Array, extras: Uint8Array, opening: unknown}>} */
export async function pythonPacks() {
  const own = {
    ...Object.fromEntries(packageFiles(dirname(WEB), "arp_core")),
    "arp_core/__init__.py": "", // the library's door, which imports all of the library
    "extras.py": readFileSync(join(WEB, "src", "python", "extras.py"), "utf8"),
  };
  const imports = Object.values(own).map((text) => text.match(IMPORT_STATEMENT));
  const [libraries, extras] = await unlessSameImports(imports, () => packLibraries(own));
  const buildTime = Object.fromEntries(
    BUILD_TIME_CODE.map((name) => [name, readFileSync(join(import.meta.dirname, name), "utf8")]),
  );
  const built = await unlessSameCode([own, buildTime], () => addOwnCode(own, buildTime, libraries));
  return { ...built, extras };
}
