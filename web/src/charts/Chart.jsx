import { signal } from "@preact/signals";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { assetUrl } from "../edition.js";
import { download } from "../ui/download.js";

/** @import {PlotOptions} from "@observablehq/plot" */
/** @import {Plot} from "./library.js" */

/** @typedef {(Plot: Plot, width: number, em: number) => PlotOptions} Drawing `em` is the type's size */

const loaded = () => /** @type {{Plot?: Plot}} */ (globalThis).Plot;
const library = signal(/** @type {Plot | "loading" | "failed" | undefined} */ (loaded()));

function loadLibrary() {
  library.value = "loading";
  const script = document.createElement("script");
  script.src = assetUrl("charts.js");
  script.onload = script.onerror = () => {
    library.value = loaded() ?? "failed";
  };
  document.head.append(script);
}

/**
 * @param {object} props
 * @param {string} props.name of the saved file
 * @param {string} props.description for those who cannot see it
 * @param {Drawing} props.draw
 * @param {unknown[]} props.inputs the chart is redrawn when one of these changes
 */
export function Chart({ name, description, draw, inputs }) {
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [width, setWidth] = useState(0);
  const Plot = library.value;

  useLayoutEffect(() => {
    if (!library.peek()) loadLibrary();
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setWidth(Math.floor(contentRect.width)),
    );
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (typeof Plot !== "object" || !width || !frame.current) return;
    const em = Number.parseFloat(getComputedStyle(frame.current).fontSize);
    const svg = Plot.plot({ width, ...draw(Plot, width, em) });
    svg.setAttribute("font-size", String(em));
    // The page's policy forbids inline styles, and the frame carries the description.
    svg.querySelector("style")?.remove();
    svg.setAttribute("aria-hidden", "true");
    frame.current.replaceChildren(svg);
  }, [Plot, width, ...inputs]);

  return (
    <figure class="chart">
      <div ref={frame} role="img" aria-label={description} />
      {Plot === "failed" ? (
        <p class="notice">
          The charts did not arrive.{" "}
          <button type="button" onClick={loadLibrary}>
            Load the charts again
          </button>
        </p>
      ) : (
        <button type="button" class="quiet" onClick={() => save(frame.current, name, description)}>
          Save as SVG
        </button>
      )}
    </figure>
  );
}

/**
 * Saves the chart with the colours that it has on the page written into it.
 * @param {HTMLElement | null} frame
 * @param {string} name
 * @param {string} description
 */
function save(frame, name, description) {
  const svg = frame?.querySelector("svg");
  if (!frame || !svg) return;
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  const copies = [copy, ...copy.querySelectorAll("*")];
  [svg, ...svg.querySelectorAll("*")].forEach((element, at) => {
    for (const paint of /** @type {const} */ (["fill", "stroke"])) {
      if (element.hasAttribute(paint))
        copies[at].setAttribute(paint, getComputedStyle(element)[paint]);
    }
  });
  const [title, background] = ["title", "rect"].map((tag) =>
    document.createElementNS(svg.namespaceURI, tag),
  );
  title.textContent = description;
  const fill = getComputedStyle(frame).backgroundColor;
  for (const [key, value] of Object.entries({ width: "100%", height: "100%", fill }))
    background.setAttribute(key, value);
  copy.prepend(title, background);
  copy.removeAttribute("aria-hidden");
  download(`${name}.svg`, new XMLSerializer().serializeToString(copy), "image/svg+xml");
}
