/**
 * Offers a file to the visitor.
 * @param {string} name
 * @param {string | Blob} content
 * @param {string} type
 */
export function download(name, content, type) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {string} name without its extension
 * @param {string} text
 */
export function downloadCsv(name, text) {
  // Excel reads a CSV file as UTF-8 only behind a byte-order mark.
  download(`${name}.csv`, `\ufeff${text}`, "text/csv");
}
