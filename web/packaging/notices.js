// The licences of the libraries that the page ships.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const RUNTIME = `Pyodide (https://pyodide.org), under the Mozilla Public License 2.0. Its source is at
https://github.com/pyodide/pyodide. It contains CPython, under the Python Software Foundation
License (https://docs.python.org/3/license.html).`;

/**
 * @param {string} web the folder that holds package-lock.json
 * @returns {string}
 */
export function notices(web) {
  /** @type {Record<string, {dev?: boolean, optional?: boolean, devOptional?: boolean}>} */
  const packages = JSON.parse(readFileSync(join(web, "package-lock.json"), "utf8")).packages;
  const texts = [readFileSync(join(web, "..", "LICENSE"), "utf8"), RUNTIME];
  for (const [folder, { dev, optional, devOptional }] of Object.entries(packages)) {
    if (!folder || dev || optional || devOptional) continue;
    const licence = readdirSync(join(web, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!licence) continue;
    const name = folder.split("node_modules/").at(-1);
    texts.push(`${name}\n\n${readFileSync(join(web, folder, licence), "utf8")}`);
  }
  return texts.join(`\n\n${"=".repeat(72)}\n\n`);
}
