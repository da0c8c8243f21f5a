// The service worker. The build puts VERSION and FILES above it.
/* global VERSION, FILES */

// One host may hold several copies of the app, each under its own path.
const PREFIX = `cadangan ${self.registration.scope} `;
const PATIENCE_MS = 3000;

self.addEventListener("install", (event) => {
  const fresh = FILES.map((file) => new Request(file, { cache: "no-cache" }));
  event.waitUntil(
    caches
      .open(PREFIX + VERSION)
      .then((cache) => cache.addAll(fresh))
      .then(() => self.skipWaiting()),
  );
});

// The version before stays, since a page that is still open may yet load one of its parts.
self.addEventListener("activate", (event) => {
  const older = caches
    .keys()
    .then((names) => names.filter((name) => name.startsWith(PREFIX) && name !== PREFIX + VERSION));
  event.waitUntil(
    older
      .then((names) => Promise.all(names.slice(0, -1).map((name) => caches.delete(name))))
      .then(() => self.clients.claim()),
  );
});

/** The page comes from the network when there is one, so that nobody is held on an old version. */
async function page(request) {
  const kept = await caches.match("./", { cacheName: PREFIX + VERSION, ignoreVary: true });
  if (!kept) return fetch(request);
  const fetched = fetch(request, { cache: "no-cache" }).then(
    (response) => (response.status < 500 ? response : kept),
    () => kept,
  );
  return Promise.race([fetched, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept))]);
}

/** A part's name holds the hash of its contents, so any copy will do. */
const part = async (request) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request);

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const path =
    request.url.startsWith(self.registration.scope) &&
    request.url.slice(self.registration.scope.length).replace(/[?#].*/, "");
  if (request.method !== "GET" || path === false) return;
  if (request.mode === "navigate" && (path === "" || path === "index.html")) event.respondWith(page(request));
  else if (path.startsWith("assets/")) event.respondWith(part(request));
  else if (FILES.includes(path)) event.respondWith(fetch(request).catch(() => part(request)));
});
