import { download } from "../ui/download.js";
import { FONT_FAMILY } from "./axis.js";

/** @import {RefObject} from "preact" */

const PAINTS = /** @type {const} */ (["fill", "stroke", "opacity"]);
const [MARGIN, TITLE_HEIGHT] = [12, 34];
const INK = "#1b2430";

/**
 * @param {object} props
 * @param {RefObject<HTMLElement | null>} props.frame holds the picture, or its parts from left to right
 * @param {string} props.name of the file
 * @param {string} props.title
 */
export function SaveSvg({ frame, name, title }) {
  function save() {
    const parts = [...(frame.current?.querySelectorAll("svg") ?? [])];
    if (parts.length) download(`${name}.svg`, standalone(parts, title), "image/svg+xml");
  }
  return (
    <button type="button" class="link" onClick={save}>
      Save as SVG
    </button>
  );
}

/**
 * Writes a picture out under its title, on white.
 * @param {SVGSVGElement[]} parts
 * @param {string} title
 */
function standalone(parts, title) {
  let right = MARGIN;
  const placed = parts.map((part) => {
    const transform = `translate(${right} ${TITLE_HEIGHT})`;
    right += part.width.baseVal.value;
    return element("g", { transform, color: INK }, lightCopy(part));
  });
  const width = Math.max(right, MARGIN + 9 * title.length) + MARGIN;
  const height = parts[0].height.baseVal.value + TITLE_HEIGHT + MARGIN;
  const sheet = element(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": FONT_FAMILY },
    element("title", {}, title),
    element("rect", { width, height, fill: "#ffffff" }),
    element("text", { x: MARGIN, y: 22, fill: INK, "font-size": 15, "font-weight": 600 }, title),
    element("g", {}, ...placed),
  );
  return new XMLSerializer().serializeToString(sheet);
}

/**
 * A copy that needs no style sheet, in the light theme's colours.
 * @param {SVGSVGElement} svg
 */
function lightCopy(svg) {
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  copy.setAttribute("overflow", "visible");
  for (const backdrop of copy.querySelectorAll(".backdrop")) backdrop.remove();
  const lightBox = Object.assign(document.createElement("div"), { className: "unseen light" });
  lightBox.append(copy);
  document.body.append(lightBox);
  const nodes = [copy, ...copy.querySelectorAll("*")];
  const paints = nodes.map((node) => PAINTS.map((paint) => getComputedStyle(node)[paint]));
  nodes.forEach((node, at) => {
    for (const [index, paint] of PAINTS.entries())
      if (node.hasAttribute(paint)) node.setAttribute(paint, paints[at][index]);
    for (const name of ["style", "class", "data-text", "aria-hidden"]) node.removeAttribute(name);
  });
  lightBox.remove();
  return copy;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function element(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}
