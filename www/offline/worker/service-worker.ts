// Keeps one whole release for offline use, and adds the headers that threads need.
//
// Every file but the page has a hash in its name, so a page can only ever load its own release.

declare const self: ServiceWorkerGlobalScope;
/** Filled in by the build. */
declare const RELEASE: {
  id: string;
  entry: string;
  files: string[];
  headers: Record<string, string>;
};

/** How long the network gets before the kept page is shown. */
const PATIENCE_MS = 3000;

const scope = self.registration.scope;
const prefix = `sumtriples ${scope} `;
const cacheName = prefix + RELEASE.id;

self.addEventListener("install", (event) => event.waitUntil(keepRelease()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const [path] = request.url.split(/[?#]/);
  if (request.mode === "navigate" && (path === scope || path === `${scope}index.html`)) {
    event.respondWith(page(request).then(isolated));
    event.waitUntil(dropOlderReleases(event.resultingClientId));
  } else if (request.method === "GET" && request.url.startsWith(`${scope}assets/`)) {
    event.respondWith(asset(request).then(isolated));
  }
});

async function keepRelease(): Promise<void> {
  const page = await fetch(scope, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(RELEASE.entry)) {
    throw new Error("The host is between two releases. The next visit tries again.");
  }
  const cache = await caches.open(cacheName);
  await cache.addAll(RELEASE.files);
  await cache.put(scope, page);
  await self.skipWaiting();
}

async function page(request: Request): Promise<Response> {
  const kept = await caches.match(scope, { cacheName });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!kept) return fresh;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  const sound = fresh.then((response) => (response.status < 500 ? response : kept));
  return Promise.race([sound.catch(() => kept), late]);
}

async function asset(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/** Another open tab may still need the files of the release that it started with. */
async function dropOlderReleases(newTab: string): Promise<void> {
  // Until the new page exists, the one that it replaces counts as another tab.
  await self.clients.get(newTab);
  const tabs = await self.clients.matchAll({ type: "window" });
  if (tabs.some((tab) => tab.id !== newTab)) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(prefix));
  const older = names.slice(0, Math.max(0, names.indexOf(cacheName)));
  await Promise.all(older.map((name) => caches.delete(name)));
}

function isolated(response: Response): Response {
  // A redirect, as to a login page, cannot be copied.
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(RELEASE.headers)) headers.set(name, value);
  return new Response(response.body, { status: response.status, headers });
}

export {};
