// The licences of everything that the page ships.

import { globSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PYTHON_LIBRARIES, sitePackages, WEB } from "./places.js";

// Pyodide's package holds no licence texts, so those of its parts are kept here, with the font's.
const RUNTIME = join(import.meta.dirname, "licences");

/** @param {string[]} path */
function read(...path) {
  return readFileSync(join(...path), "utf8").replaceAll("\r\n", "\n");
}

/**
 * @param {string} name
 * @param {string} folder
 * @returns {string[]}
 */
function licencesIn(name, folder) {
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  return files.sort().map((file) => `${name}\n\n${read(folder, file)}`);
}

/** @returns {string} */
export function notices() {
  /** @type {Record<string, {dev?: boolean, optional?: boolean, devOptional?: boolean}>} */
  const packages = JSON.parse(read(WEB, "package-lock.json")).packages;
  const texts = [read(WEB, "..", "LICENSE")];
  for (const file of readdirSync(RUNTIME).sort()) texts.push(read(RUNTIME, file));
  for (const name of PYTHON_LIBRARIES) {
    const [folder] = globSync(`${name}-*.dist-info`, { cwd: sitePackages() });
    texts.push(...licencesIn(name, join(sitePackages(), folder)));
  }
  for (const [folder, { dev, optional, devOptional }] of Object.entries(packages)) {
    if (!folder || dev || optional || devOptional) continue;
    texts.push(...licencesIn(folder.replace(/.*node_modules\//, ""), join(WEB, folder)));
  }
  return texts.join(`\n\n${"=".repeat(72)}\n\n`);
}
