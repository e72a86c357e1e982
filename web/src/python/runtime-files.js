// Fetches the worker and Python, from the site or from the one-file edition itself.

import { assetUrl, isOneFile } from "../edition.js";

const STALL_MS = 20_000;
const TOTAL_BYTES = Object.values(RUNTIME_SIZES).reduce((sum, size) => sum + size);

/**
 * @param {(fraction: number) => void} onProgress
 * @param {RequestCache} cache
 * @returns {Promise<Record<string, ArrayBuffer>>} each file by its name
 */
export async function runtimeFiles(onProgress, cache) {
  const abort = new AbortController();
  let received = 0;
  let heardAt = Date.now();
  const watch = setInterval(() => Date.now() - heardAt > STALL_MS && abort.abort(), 1000);

  /** @param {string} name */
  async function load(name) {
    const bytes = new Uint8Array(RUNTIME_SIZES[name]);
    let length = 0;
    try {
      const body = isOneFile
        ? await embedded(name)
        : await served(name, { cache, signal: abort.signal });
      const reader = body.getReader();
      for (let part = await reader.read(); !part.done; part = await reader.read()) {
        if (length + part.value.length <= bytes.length) bytes.set(part.value, length);
        length += part.value.length;
        received += part.value.length;
        heardAt = Date.now();
        onProgress(Math.min(1, received / TOTAL_BYTES));
      }
    } catch (error) {
      const cause = abort.signal.aborted
        ? "the server stopped answering"
        : /** @type {Error} */ (error).message;
      throw new Error(`${name} did not arrive (${cause})`);
    }
    if (length !== bytes.length) throw new Error(`${name} arrived damaged or incomplete`);
    return [name, bytes.buffer];
  }

  try {
    return Object.fromEntries(await Promise.all(Object.keys(RUNTIME_SIZES).map(load)));
  } finally {
    clearInterval(watch);
    abort.abort();
  }
}

/**
 * @param {string} name
 * @param {RequestInit} options
 */
async function served(name, options) {
  const response = await fetch(assetUrl(name), options);
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  return response.body;
}

/** @param {string} name */
async function embedded(name) {
  // The files come after the script, so that the page is drawn before they are parsed.
  if (document.readyState === "loading") {
    await new Promise((resolve) => addEventListener("DOMContentLoaded", resolve, { once: true }));
  }
  const text = atob(document.getElementById(name)?.textContent ?? "");
  const packed = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) packed[at] = text.charCodeAt(at);
  return /** @type {ReadableStream} */ (new Response(packed).body).pipeThrough(
    new DecompressionStream("gzip"),
  );
}
