import { visit } from "../../state/page.js";
import { roughly, scientific, whole } from "../../ui/format.js";
import { Q } from "../../ui/parts.jsx";
import { BLANK, Step } from "./Step.jsx";

/** @import {Outlook} from "../../state/search.js" */
/** @import {Study} from "../../state/study.js" */

/** @param {{study: Study | null}} props */
export function EstimateStep({ study }) {
  const figures = study?.search.figures.value;
  const outlook = study?.search.outlook.value;
  const pending = visit.status.value === "running" ? "active" : "ahead";
  return (
    <Step number={1} title="Estimate" state={figures ? "done" : pending} testId="estimate">
      <p class="value">
        <span class="unit">Index</span> <i>m</i> ={" "}
        <span data-testid="index-number" data-value={figures?.m ?? ""}>
          {figures ? whole(figures.m) : BLANK}
        </span>
      </p>
      <p class="detail">
        {figures && (
          <>
            Paper’s <Q /> bound: {scientific(figures.index_bound.text)}
          </>
        )}
      </p>
      <p class="detail" data-testid="forecast">
        {outlook && forecastText(outlook)}
      </p>
    </Step>
  );
}

/** @param {Outlook} outlook */
function forecastText({ goal, seconds, isRevised }) {
  if (goal === "end")
    return seconds === null ? "Sooner than forecast" : `Forecast: ${roughly(seconds)}`;
  const time = seconds === null ? "out of reach" : roughly(seconds);
  const title = goal === "proof" ? "Proof" : "Count";
  return isRevised ? `${title}, revised: ${time}` : `${title}: ${time}`;
}
