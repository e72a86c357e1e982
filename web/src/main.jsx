import { effect } from "@preact/signals";
import { render } from "preact";
import { FONT_FAMILY } from "./charts/axis.js";
import { storeForOffline } from "./offline.js";
import { python, studies, visit } from "./state/page.js";
import { catchFallingFocus } from "./ui/focus.js";
import { wrapTexts } from "./ui/translation.js";
import { App } from "./views/App.jsx";

const QUIET_MS = 2000;

python.connect();
visit.restore();
addEventListener("popstate", () => visit.restore());
for (const leaving of ["beforeunload", "pagehide"])
  addEventListener(leaving, () => visit.address.leave());
for (const using of ["pageshow", "click", "keydown", "input", "paste", "drop"])
  addEventListener(using, () => visit.address.stay(), { capture: true });

wrapTexts();
catchFallingFocus();
const root = /** @type {HTMLElement} */ (document.getElementById("app"));
// The pictures measure their labels, and so wait for the font. It comes inside the style sheet.
Promise.allSettled([document.fonts.load(`1em ${FONT_FAMILY}`)]).then(() => {
  root.replaceChildren();
  render(<App />, root);
});

// Storing the site for offline use must not compete with the first answer that Python gives.
effect(() => {
  const isAnswered = visit.status.value !== "running" || studies.shown.value?.search.figures.value;
  if (python.state.value.phase !== "ready" || !isAnswered) return;
  const timer = setTimeout(storeForOffline, QUIET_MS);
  return () => clearTimeout(timer);
});
