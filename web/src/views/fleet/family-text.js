import { familyNamed } from "./RecipeFields.jsx";

/**
 * A family, with the spread where that shapes its fleets.
 * @param {import("../../python/shapes.js").Recipe} recipe
 */
export function familyText({ family, sigma }) {
  const hasSpread = familyNamed(family)?.has_spread && sigma !== undefined;
  return hasSpread ? `${family} (σ = ${sigma})` : family;
}
