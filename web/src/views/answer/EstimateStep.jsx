import { visit } from "../../state/page.js";
import { powerOfTen, roughly, whole } from "../../ui/format.js";
import { BLANK, Step } from "./Step.jsx";

/** @import {Figure} from "../../python/shapes.js" */
/** @import {Outlook} from "../../state/search.js" */
/** @import {Study} from "../../state/study.js" */

const MOST_DIGITS_SPELT = 4;
/** What a forecast is of, and what to say if that is out of reach. */
const GOALS = {
  proof: ["to prove", "Too hard to prove"],
  count: ["in all", "Too many to count"],
  end: ["to solve", "Sooner than forecast"],
};

/** @param {{study: Study | null}} props */
export function EstimateStep({ study }) {
  const figures = study?.search.figures.value;
  const outlook = study?.search.outlook.value;
  const pending = visit.status.value === "running" ? "active" : "ahead";
  const forecast = outlook ? forecastText(outlook) : "";
  return (
    <Step
      number={1}
      title={outlook?.isRevised ? "Estimate, revised" : "Estimate"}
      state={figures ? "done" : pending}
      testId="estimate"
    >
      <p class="value forecast">
        <span data-testid="forecast">{forecast}</span>
        {!forecast && BLANK}
      </p>
      <p class="detail">{figures && `Paper’s figure: ${inBrief(figures.index_bound)}`}</p>
      <p class="detail index">
        Difficulty <i>m</i> ={" "}
        <span data-testid="index-number" data-value={figures?.m ?? ""}>
          {figures ? whole(figures.m) : BLANK}
        </span>
      </p>
    </Step>
  );
}

/** @param {Outlook} outlook */
function forecastText({ goal, seconds }) {
  const [purpose, outOfReach] = GOALS[goal];
  if (seconds === null) return outOfReach;
  return `${seconds < 1 ? "Under 1\u00a0s" : roughly(seconds).replace("about", "About")} ${purpose}`;
}

/** @param {Figure} figure for the orders worth checking; the Estimate view has its digits */
function inBrief({ log10, text }) {
  const number = log10 < MOST_DIGITS_SPELT ? text : powerOfTen(Math.round(log10));
  return `${number} ${number === "1" ? "order" : "orders"}`;
}
