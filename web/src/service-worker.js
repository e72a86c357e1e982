// Keeps one whole build for use offline. A page names its build's folder in every request, so
// whichever page is served gets its own assets, from a cache or from the network.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = worker.registration.scope;
const cachePrefix = `airplane-refueling ${home} `;
const cacheName = cachePrefix + BUILD_FOLDER;
const PATIENCE_MS = 3000;

async function storeBuild() {
  const page = await fetch(home, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(BUILD_FOLDER)) {
    throw new Error("The site is between two builds.");
  }
  const cache = await caches.open(cacheName);
  await cache.addAll(BUILD_FILES.map((name) => `${BUILD_FOLDER}/${name}`));
  await cache.put(home, new Response(page.body, page));
}

// This runs only once no tab uses the build before, so nothing is taken from under one.
async function dropOtherBuilds() {
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== cacheName) await caches.delete(name);
  }
  await worker.clients.claim();
}

/**
 * The newest page if the network answers soon, and the stored one otherwise.
 * @param {Request} request
 */
async function page(request) {
  const stored = await caches.match(home, { cacheName });
  if (!stored) return fetch(request);
  try {
    const response = await fetch(home, {
      cache: "no-cache",
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    return response.ok ? new Response(await response.arrayBuffer(), response) : stored;
  } catch {
    return stored;
  }
}

/** @param {Request} request */
async function asset(request) {
  const stored =
    request.cache === "reload" ? undefined : await caches.match(request, { ignoreVary: true });
  return stored ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(storeBuild()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherBuilds()));
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (address === home || address === `${home}index.html`) event.respondWith(page(event.request));
  else if (address.startsWith(`${home}assets/`)) event.respondWith(asset(event.request));
});
