import { batch } from "@preact/signals";
import { mode, sheet, visit } from "../../state/page.js";

const USUAL_PLANES = 5;
// Short enough to write on a blackboard.
const SEEDS = 100_000;

/** Begins a round of Guess on another puzzle, as large as the present one. */
export function newPuzzle() {
  const { recipe } = sheet.peek();
  const isPuzzle = recipe?.family === "puzzle" && recipe.n >= 3 && recipe.n <= 10;
  const n = isPuzzle ? recipe.n : USUAL_PLANES;
  const seed =
    (((recipe?.seed ?? 0) % SEEDS) + 1 + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS;
  batch(() => {
    mode.send({ type: "guess" });
    visit.open({ recipe: { family: "puzzle", n, seed } });
  });
  scrollTo(0, 0);
  // The button that was pressed leaves with its view, and must not take the focus along.
  requestAnimationFrame(() => document.getElementById("answer")?.focus({ preventScroll: true }));
}
