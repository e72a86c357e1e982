// Numbers and text for the eye. The page is in English, and so are its numbers.

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** @param {number} count */
export function whole(count) {
  return count.toLocaleString("en");
}

/** @param {number} count */
export function planes(count) {
  return `${whole(count)} ${count === 1 ? "plane" : "planes"}`;
}

/** @param {number | string} exponent */
export function powerOfTen(exponent) {
  const digits = String(Number(exponent));
  return `10${digits.replace("-", "⁻").replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;
}

/** @param {string} text such as 1.08e34, which becomes 1.08 × 10³⁴ */
export function scientific(text) {
  const [mantissa, exponent] = text.split("e");
  return exponent ? `${mantissa}\u00a0×\u00a0${powerOfTen(exponent)}` : text;
}

/** @type {Intl.NumberFormat[]} */
const formats = [];

/**
 * @param {number} value
 * @param {number} digits significant digits
 */
export function rounded(value, digits = 6) {
  const size = Math.abs(value);
  if (value !== 0 && (size < 1e-4 || size >= 1e12)) {
    return scientific(value.toExponential(digits - 1).replace(/\.?0+e/, "e"));
  }
  formats[digits] ??= new Intl.NumberFormat("en", { maximumSignificantDigits: digits });
  return formats[digits].format(value);
}

/** @param {number} value written in at most eight characters or so, for a narrow column */
export function compact(value) {
  const isPlain = value === 0 || (value >= 0.01 && value < 1e6);
  return isPlain ? rounded(value, 5) : value.toExponential(2).replace("+", "");
}

/** @param {number} share */
export function percent(share) {
  return `${rounded(100 * share, 2)}%`;
}

/**
 * Rounds up, for a bound must stay true.
 * @param {number} share
 */
export function percentAtMost(share) {
  const unit = 10 ** (Math.floor(Math.log10(share)) - 1);
  return percent(share > 0 ? Math.ceil(share / unit) * unit : 0);
}

/** @param {number} elapsed */
export function seconds(elapsed) {
  return elapsed < 0.1 ? "under 0.1 s" : `${elapsed.toFixed(1)} s`;
}

/** @param {string} message one of the core's, which begin in lower case unless with a file's name */
export function sentence(message) {
  const text = message.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
  return /[.?]$/.test(text) ? text : `${text}.`;
}
