import { useState } from "preact/hooks";
import { open } from "../state/actions.js";
import { FAMILIES } from "../state/presets.js";
import { showAnswer } from "../ui/show-answer.js";

export function Generator() {
  const [index, setIndex] = useState(0);
  const { family, isRandom } = FAMILIES[index];
  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  function generate(event) {
    event.preventDefault();
    const numbers = [...new FormData(event.currentTarget)].map(([name, value]) => [
      name,
      Number(value),
    ]);
    open({ recipe: { family, ...Object.fromEntries(numbers) } });
    showAnswer();
  }
  return (
    <details>
      <summary>Generate a fleet</summary>
      <form class="generator" onSubmit={generate}>
        <label class="field wide">
          Family
          <select onChange={(event) => setIndex(event.currentTarget.selectedIndex)}>
            {FAMILIES.map((option) => (
              <option key={option.family} value={option.family}>
                {option.label}
              </option>
            ))}
          </select>
        </label>
        <label class="field">
          Planes
          <input name="n" type="number" min={1} required defaultValue={100} />
        </label>
        <label class="field">
          Seed
          <input
            name="seed"
            type="number"
            min={0}
            max={Number.MAX_SAFE_INTEGER}
            required
            defaultValue={0}
            disabled={!isRandom}
          />
        </label>
        <label class="field">
          Spread, σ
          <input
            name="sigma"
            type="number"
            min={0}
            step="any"
            required
            defaultValue={0.1}
            disabled={family !== "lognormal"}
          />
        </label>
        <button type="submit" class="wide">
          Generate and solve
        </button>
      </form>
    </details>
  );
}
