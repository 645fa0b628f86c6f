// Starts the service worker, and has it keep what the page fetches on demand.

import { asset } from './assets.js';
import { expectFile } from './files.js';

/** How long the first screen has the network and the processor to itself, in milliseconds. */
const PREFETCH_DELAY = 3000;

/** @param {number} milliseconds */
const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** @param {string} address */
const fetchWhole = (address) => fetch(address, { priority: 'low' }).then((response) => response.blob());

/** What a first visit fetched before the service worker had started has passed it by, so it is asked for again. */
function fetchAgain() {
  const kept = new Set(BUILD.core.map(asset));
  const started = performance.now();
  new PerformanceObserver((entries) => {
    for (const { name, startTime } of entries.getEntries()) {
      if (startTime < started && name.startsWith(asset('assets/')) && !kept.has(name)) fetchWhole(name).catch(() => {});
      kept.add(name);
    }
  }).observe({ type: 'resource', buffered: true });
}

/** Fetches the rest of the site's code, unless the page is embedded or its user is saving data. */
async function prefetch() {
  await sleep(PREFETCH_DELAY);
  const { connection } = /** @type {{ connection?: { saveData: boolean } }} */ (navigator);
  const page = document.documentElement.dataset;
  if (connection?.saveData || page.embed === 'true') return;
  for (const address of BUILD.prefetch.map(asset)) {
    while (page.fullSpeed === 'true') await sleep(PREFETCH_DELAY); // a search needs the processor more
    if (!(await caches.match(address))) await fetchWhole(address);
    if (address === asset('files.wasm')) expectFile();
  }
}

export async function keepForOffline() {
  const workers = navigator.serviceWorker;
  const controlled = workers.controller;
  const claimed = new Promise((resolve) => workers.addEventListener('controllerchange', resolve));
  await workers.register('sw.js');
  if (!controlled) {
    await claimed;
    fetchAgain();
  }
  await prefetch();
}
