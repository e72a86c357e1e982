// The manual as a part of the site: the README, every page of docs/, and whatever those link to.
// All of it lies in one folder, under names that any host serves as they are.

import { existsSync, globSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";
import { WEB } from "./places.js";

/** @import {Files} from "./site.js" */
/** @typedef {{title: string, body: string}} Page */

const FRONT_PAGE = "README.md";
const LONGEST_PHRASE = 120;
const PICTURE = /\.(png|jpe?g|gif|svg|webp)$/;
const NOT_IN_THE_PROJECT = /^([a-z][a-z+.-]*:|\/|#)/i;
const POLICY =
  "default-src 'none'; base-uri 'none'; form-action 'none'; img-src 'self' data:; font-src data:; style-src 'self'";

/**
 * @param {string} style the manual's style sheet
 * @param {string} [root] the project's folder
 * @returns {Files}
 */
export function manual(style, root = join(WEB, "..")) {
  // Iterating a set reaches what is added meanwhile, so this follows every link.
  const paths = new Set([FRONT_PAGE]);
  /** @type {Map<string, Page>} */
  const pages = new Map();
  /** @type {Files} */
  const files = { "manual/style.css": style };
  for (const path of paths) {
    if (PICTURE.test(path)) files[`manual/${nameOf(path)}`] = readFileSync(join(root, path));
    else pages.set(path, pageOf(root, path, paths));
    if (path !== FRONT_PAGE) continue;
    const docs = globSync("docs/**/*.md", { cwd: root }).map((doc) => doc.replaceAll("\\", "/"));
    for (const doc of docs.sort()) paths.add(doc);
  }
  const listed = [...pages].filter(([path]) => path.startsWith("docs/") && path.endsWith(".md"));
  listed.sort(([one], [other]) => placeInContents(root, one) - placeInContents(root, other));
  for (const [path, page] of pages) {
    const file = `manual/${nameOf(path)}`;
    if (file in files) throw new Error(`${path} and another file would both become ${file}`);
    files[file] = framed(path, page, listed);
  }
  return files;
}

/**
 * Hosts hide names that begin with a dot or an underscore, and may run a file with ".py" in its name.
 * @param {string} path from the project's folder
 */
function nameOf(path) {
  if (path === FRONT_PAGE) return "index.html";
  const words = path
    .replace(/^docs\/|\.md$/g, "")
    .replace(PICTURE, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return `${words?.join("-")}${PICTURE.exec(path)?.[0] ?? ".html"}`;
}

/**
 * The pages stand as in the README's table, and any others after them.
 * @param {string} root
 * @param {string} path
 */
function placeInContents(root, path) {
  const text = readFileSync(join(root, FRONT_PAGE), "utf8");
  const place = text.indexOf(`](${path}) |`);
  return place < 0 ? text.length : place;
}

/**
 * @param {string} root
 * @param {string} path of a Markdown page, a source file or a folder
 * @param {Set<string>} linked gains the paths that the page links to
 * @returns {Page}
 */
function pageOf(root, path, linked) {
  const file = join(root, path);
  const isFolder = statSync(file).isDirectory();
  const text = isFolder ? readdirSync(file).sort().join("\n") : readFileSync(file, "utf8");
  if (!path.endsWith(".md")) {
    const title = escaped(path);
    return { title, body: `<h1>${title}</h1>\n<pre tabindex="0">${escaped(text)}</pre>` };
  }
  /** @param {string} address */
  function inManual(address) {
    if (NOT_IN_THE_PROJECT.test(address)) return address;
    const [target, anchor] = address.split("#");
    const found = posix.join(posix.dirname(path), decodeURI(target));
    // The manual's test reports such a link. It need not keep the solver from being built.
    if (found.startsWith("..") || !existsSync(join(root, found))) return address;
    linked.add(found);
    return nameOf(found) + (anchor ? `#${anchor}` : "");
  }
  // Text and code have their "<" escaped, so these patterns meet only real tags.
  const body = new Marked(gfmHeadingId())
    .parse(text, { async: false })
    .replace(/(<(?:a|img) [^>]*?\b(?:href|src)=")([^"]*)/g, (_, tag, to) => tag + inManual(to))
    .replace(/<table>.*?<\/table>/gs, framedTable)
    .replaceAll("<pre>", '<pre tabindex="0">');
  const heading = /<h1[^>]*>(.*?)<\/h1>/s.exec(body)?.[1] ?? escaped(path);
  return { title: heading.replace(/<[^>]*>/g, ""), body };
}

/**
 * A table scrolls sideways. One with sentences in it is marked, so that a phone can stack its cells.
 * @param {string} table
 */
function framedTable(table) {
  const cells = table
    .split("</td>")
    .slice(1)
    .map((cell) => cell.replace(/<[^>]*>/g, ""));
  const hasSentences = cells.some(({ length }) => length > LONGEST_PHRASE);
  return `<div class="table${hasSentences ? " sentences" : ""}" tabindex="0">${table}</div>`;
}

/** @param {string} text */
function escaped(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/**
 * @param {string} path
 * @param {Page} page
 * @param {[string, Page][]} listed the pages of the contents
 */
function framed(path, { title, body }, listed) {
  const links = listed.map(([other, page]) => {
    const current = other === path ? ' aria-current="page"' : "";
    return `<li><a href="${nameOf(other)}"${current}>${page.title}</a></li>`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title} · Manual</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">
<header>
<a class="title" href="index.html">Manual</a>
<a class="to-contents" href="#manual-contents">Contents</a>
<a href="../">Open the solver</a>
</header>
<main>
${body}
</main>
<nav id="manual-contents" aria-label="Contents"><ul>
${links.join("\n")}
</ul></nav>
</html>
`;
}
