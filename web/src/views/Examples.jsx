import { useState } from "preact/hooks";
import { open } from "../state/actions.js";
import { rows } from "../state/draft.js";
import { PRESETS } from "../state/presets.js";
import { fleet, isRunning } from "../state/search.js";

/** @import {Recipe} from "../types.js" */

export function Examples() {
  const [chosen, choose] = useState(/** @type {Recipe | null} */ (null));
  // While a recipe is being read, its size field must not vanish from under the visitor.
  const recipe = fleet.value ? fleet.value.recipe : isRunning.value ? chosen : null;
  const table = rows.value.length < 10 ? rows.value.join() : "";
  const active = PRESETS.find((preset) =>
    recipe ? preset.recipe?.family === recipe.family : preset.rows?.join() === table,
  );

  /** @param {Recipe} next */
  function openRecipe(next) {
    choose(next);
    open({ recipe: next });
  }
  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  function resize(event) {
    event.preventDefault();
    if (recipe) openRecipe({ ...recipe, n: Number(new FormData(event.currentTarget).get("n")) });
  }
  return (
    <div class="examples">
      <fieldset class="row" aria-label="Examples">
        {PRESETS.map((preset) => (
          <button
            type="button"
            key={preset.label}
            aria-pressed={preset === active}
            title={preset.why}
            onClick={() => {
              choose(null);
              if (preset.recipe) openRecipe(preset.recipe);
              else open({ rows: preset.rows });
            }}
          >
            {preset.label}
          </button>
        ))}
      </fieldset>
      {active && <p class="aside">{active.why}</p>}
      {active && recipe && (
        <form class="row" onSubmit={resize}>
          <label>
            Size{" "}
            <input
              name="n"
              type="number"
              min={1}
              required
              key={recipe.family + recipe.n}
              defaultValue={recipe.n}
            />
          </label>
          <button type="submit">Resize</button>
        </form>
      )}
    </div>
  );
}
