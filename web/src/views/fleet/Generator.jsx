import { effect, signal } from "@preact/signals";
import { opening, studies, visit } from "../../state/page.js";
import { familyNamed, fieldsOf, RecipeFields, whenValid } from "./RecipeFields.jsx";

const [first] = opening.families;
const form = signal({ family: first.family, n: `${first.usual_size}`, seed: "0", sigma: "0.1" });

// The form follows a generated fleet, so that an example or a link can be resized.
effect(() => {
  const recipe = studies.latest.value?.fleet.value.recipe;
  if (!recipe) return;
  const { family, n, seed, sigma } = recipe;
  form.value = { family, n: `${n}`, seed: `${seed}`, sigma: `${sigma}` };
});

/**
 * A size that was not chosen follows the family.
 * @param {string} family
 */
function chooseFamily(family) {
  const [before, after] = [form.value.family, family].map((name) => familyNamed(name)?.usual_size);
  const n = form.value.n === `${before}` ? `${after}` : form.value.n;
  form.value = { ...form.value, family, n };
}

function generateNext() {
  form.value = { ...form.value, seed: `${Number(form.value.seed) + 1}` };
  generate();
}

function generate() {
  const { family, n, seed, sigma } = form.value;
  visit.open({ recipe: { family, n: +n, seed: +seed, sigma: +sigma } });
}

/** @param {{onGenerated: () => void}} props */
export function Generator({ onGenerated }) {
  /** @param {() => void} make */
  const submitting = (make) =>
    whenValid(() => {
      make();
      onGenerated();
    });
  const field = fieldsOf(form);
  const isRandom = familyNamed(form.value.family)?.has_seed;
  return (
    <form class="fields generator" id="generator">
      <RecipeFields form={form} onFamily={chooseFamily}>
        <label class="field">
          Planes
          <input type="number" min={1} required {...field("n")} />
        </label>
        <label class="field">
          Seed
          <input
            type="number"
            min={0}
            max={Number.MAX_SAFE_INTEGER}
            required
            disabled={!isRandom}
            {...field("seed")}
          />
        </label>
      </RecipeFields>
      <button type="submit" class="primary wide" onClick={submitting(generate)}>
        Generate and solve
      </button>
      <button type="submit" onClick={submitting(generateNext)} disabled={!isRandom}>
        Next seed
      </button>
    </form>
  );
}
