// Keeps one whole version of the site for use offline. A new version takes over only once all of it has arrived.
import { assets, version } from "built:facts";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = worker.registration.scope;
const index = `${home}index.html`;

// Several copies of the site may share one origin.
const family = `phasing-section ${home} `;
const cacheName = family + version;

const otherVersions = async () => (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);

/** A host may add to the page, so it is known by its version and not by its hash. */
async function fetchIndex() {
  const response = await fetch(index, { cache: "reload" });
  const page = await response.blob();
  if (!(await page.text()).includes(version)) throw new Error("index.html belongs to another version");
  // Made anew, since a browser will not open a response that came through a redirect.
  return new Response(page, { headers: response.headers });
}

async function install() {
  const page = await fetchIndex();
  await caches.delete(cacheName);
  const cache = await caches.open(cacheName);
  try {
    await cache.addAll(assets.map(({ name, integrity }) => new Request(name, { integrity, cache: "no-cache" })));
    await cache.put(index, page);
  } catch (error) {
    await caches.delete(cacheName);
    throw error;
  }
  await worker.skipWaiting();
}

/** The last version stays, for a page that is still loading from it. */
async function activate() {
  await Promise.all((await otherVersions()).slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function respond(request) {
  const address = request.url.replace(/[?#].*/, "");
  for (const name of [cacheName, ...(await otherVersions())]) {
    const kept = await caches.match(address === home ? index : address, { cacheName: name, ignoreVary: true });
    if (kept) return kept;
  }
  return fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(home)) event.respondWith(respond(event.request));
});
