import { effect, signal } from "@preact/signals";
import { studies, visit } from "../../state/page.js";
import { familyNamed, fieldsOf, RecipeFields, whenValid } from "./RecipeFields.jsx";

const form = signal({ family: "lognormal", n: "100", seed: "0", sigma: "0.1" });

// The form follows a generated fleet, so that an example or a link can be resized.
effect(() => {
  const recipe = studies.latest.value?.fleet.value.recipe;
  if (!recipe) return;
  const { family, n, seed, sigma } = recipe;
  form.value = { family, n: `${n}`, seed: `${seed}`, sigma: `${sigma}` };
});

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
      <RecipeFields form={form}>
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
