import { opening } from "../../state/page.js";

/** @import {Signal} from "@preact/signals" */
/** @import {ComponentChildren} from "preact" */

/** @param {string} name */
export function familyNamed(name) {
  return opening.families.find(({ family }) => family === name);
}

/**
 * Returns the props that tie an input to one field of a form's state.
 * @template {Record<string, string>} Form
 * @param {Signal<Form>} form
 */
export function fieldsOf(form) {
  return (/** @type {keyof Form} */ key) => ({
    value: String(form.value[key]),
    onInput: (/** @type {{currentTarget: {value: string}}} */ { currentTarget }) => {
      form.value = { ...form.value, [key]: currentTarget.value };
    },
  });
}

/**
 * The fields that the generator and the sweep share, around those that they do not.
 * @template {{family: string, sigma: string}} Form
 * @param {{form: Signal<Form>, onFamily?: (family: string) => void, children: ComponentChildren}} props
 */
export function RecipeFields({ form, onFamily, children }) {
  const field = fieldsOf(form);
  const { family } = form.value;
  return (
    <>
      <label class="field whole">
        Family
        <select
          value={family}
          aria-describedby="family-purpose"
          onInput={(event) =>
            onFamily ? onFamily(event.currentTarget.value) : field("family").onInput(event)
          }
        >
          {opening.families.map((option) => (
            <option key={option.family} value={option.family}>
              {option.label}
            </option>
          ))}
        </select>
      </label>
      <p class="aside purpose" id="family-purpose">
        {familyNamed(family)?.purpose}
      </p>
      {children}
      <label class="field">
        Spread, σ
        <input
          type="number"
          min={0}
          step="any"
          required
          disabled={!familyNamed(family)?.has_spread}
          {...field("sigma")}
        />
      </label>
    </>
  );
}

/**
 * Makes the click handler of a form's button. A sandboxed frame never fires "submit", but Enter
 * still clicks the first button.
 * @param {() => void} act
 */
export function whenValid(act) {
  return (/** @type {MouseEvent & {currentTarget: HTMLButtonElement}} */ event) => {
    event.preventDefault();
    const { form, formNoValidate } = event.currentTarget;
    if (formNoValidate || form?.reportValidity()) act();
  };
}
