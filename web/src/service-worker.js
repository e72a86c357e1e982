// Keeps one whole build for use offline. A page names its build's folder in every request, so
// whichever page is served gets its own assets, from a cache or from the network.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = worker.registration.scope;
const cachePrefix = `airplane-refueling ${home} `;
const cacheName = cachePrefix + BUILD_FOLDER;
const PATIENCE_MS = 3000;
const ANY_BUILD = /assets\/\w+\/app\.js/;

async function storeBuild() {
  const page = await fetch(home, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(BUILD_FOLDER)) {
    throw new Error("The site is between two builds.");
  }
  const cache = await caches.open(cacheName);
  await cache.addAll(BUILD_FILES.map((name) => `${BUILD_FOLDER}/${name}`));
  await cache.put(home, new Response(page.body, page));
}

/**
 * The solver works offline without the manual, so a page of it that fails to arrive is left out.
 * @param {string[]} names
 */
async function storeManual(names) {
  const cache = await caches.open(cacheName);
  const storing = names.map(async (name) => {
    const response = await fetch(name, { cache: "no-cache" });
    // A browser refuses a stored page that came by a redirect, unless it is wrapped anew.
    if (response.ok) await cache.put(name, new Response(response.body, response));
  });
  await Promise.allSettled(storing);
}

/** @param {string[]} addresses */
async function missingAmong(addresses) {
  const stored = await Promise.all(
    addresses.map((address) => caches.match(address, { cacheName, ignoreVary: true })),
  );
  return addresses.filter((_, at) => !stored[at]);
}

async function restoreBuild() {
  const addresses = [home, ...BUILD_FILES.map((name) => `${BUILD_FOLDER}/${name}`)];
  try {
    if ((await missingAmong(addresses)).length) await storeBuild();
    await storeManual(await missingAmong(MANUAL_FILES));
  } catch {
    // The site is out of reach or has a newer build. The next visit tries again.
  }
}

/** @param {string} [kept] */
async function dropBuilds(kept) {
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== kept) await caches.delete(name);
  }
}

// This runs only once no tab uses the build before, so nothing is taken from under one.
async function takeOver() {
  await dropBuilds(cacheName);
  await worker.clients.claim();
}

/**
 * Whether the site has been taken down, or something else is now served at its address.
 * @param {Response} response
 */
async function isGone(response) {
  if (!response.ok) return response.status === 404 || response.status === 410;
  return !ANY_BUILD.test(await response.clone().text());
}

/**
 * The server's own answer, be it a redirect or a refusal. Nothing if the server is out of order.
 * @param {Request} request
 */
async function answer(request) {
  const response = await fetch(request, { cache: "no-cache" });
  if (await isGone(response)) await Promise.all([worker.registration.unregister(), dropBuilds()]);
  return response.status < 500 ? response : undefined;
}

/** @param {Request} request */
async function answerFromManual(request) {
  const response = await fetch(request);
  return response.status < 500 ? response : undefined;
}

/**
 * The server's answer if it comes soon, and the stored file otherwise.
 * @param {FetchEvent} event
 * @param {string} address under which the file is stored
 * @param {(request: Request) => Promise<Response | undefined>} ask
 */
async function freshOrStored(event, address, ask) {
  const stored = await caches.match(address, { cacheName, ignoreVary: true });
  if (!stored) return fetch(event.request);
  const answered = ask(event.request).catch(() => undefined);
  event.waitUntil(answered);
  /** @type {Promise<undefined>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  return (await Promise.race([answered, late])) ?? stored;
}

/** @param {Request} request */
async function asset(request) {
  const stored = await caches.match(request, { ignoreVary: true });
  if (!stored) return fetch(request);
  return request.cache === "reload" ? fetch(request).catch(() => stored) : stored;
}

worker.addEventListener("install", (event) =>
  event.waitUntil(storeBuild().then(() => storeManual(MANUAL_FILES))),
);
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("message", (event) => event.waitUntil(restoreBuild()));
worker.addEventListener("fetch", (event) => {
  const { method, mode, url } = event.request;
  if (method !== "GET") return;
  const address = url.split(/[?#]/)[0];
  const isPage = address === home || address === `${home}index.html`;
  if (isPage && mode === "navigate") event.respondWith(freshOrStored(event, home, answer));
  else if (address.startsWith(`${home}assets/`)) event.respondWith(asset(event.request));
  else if (address.startsWith(`${home}manual/`))
    event.respondWith(
      freshOrStored(event, address.replace(/\/$/, "/index.html"), answerFromManual),
    );
});
