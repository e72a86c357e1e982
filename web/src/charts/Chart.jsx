import { useLayoutEffect } from "preact/hooks";
import { useSize } from "../ui/hooks.js";
import { useLibrary } from "../ui/library.js";
import { FONT_FAMILY } from "./axis.js";
import { SaveSvg } from "./SaveSvg.jsx";

/** @import {PlotOptions} from "@observablehq/plot" */
/** @import {Charts} from "../libraries/charts.js" */

/** @typedef {(Plot: Charts, size: {width: number, height: number, em: number}) => PlotOptions} Drawing */

/**
 * A chart drawn by Observable Plot.
 * @param {object} props
 * @param {string} [props.name] of the saved file; without it the chart is not offered for saving
 * @param {string} [props.title]
 * @param {string} props.description for those who cannot see it
 * @param {Drawing} props.draw
 * @param {unknown[]} props.inputs the chart is redrawn when one of these changes
 */
export function Chart({ name, title = "", description, draw, inputs }) {
  const { ref, width, height, em } = useSize();
  const { library: Plot, hasFailed, load } = useLibrary("charts");

  useLayoutEffect(() => {
    if (!Plot || !width) return;
    const svg = Plot.plot({ width, height, ...draw(Plot, { width, height, em }) });
    svg.setAttribute("font-size", String(em));
    svg.setAttribute("font-family", FONT_FAMILY);
    // The page's policy forbids inline styles, and the frame carries the description.
    svg.querySelector("style")?.remove();
    svg.setAttribute("aria-hidden", "true");
    ref.current?.replaceChildren(svg);
  }, [Plot, width, height, em, ...inputs]);

  return (
    <figure class="chart">
      <div ref={ref} class="picture" role="img" aria-label={description} />
      {hasFailed && <ChartsMissing load={load} />}
      {!hasFailed && name && <SaveSvg frame={ref} name={name} title={title} />}
    </figure>
  );
}

/** @param {{load: () => void}} props */
function ChartsMissing({ load }) {
  return (
    <p class="notice" role="alert">
      The charts did not arrive.{" "}
      <button type="button" onClick={load}>
        Load the charts again
      </button>
    </p>
  );
}
