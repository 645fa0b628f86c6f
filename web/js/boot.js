// The page's entry point: it fetches the module, showing progress, and hands the page to Go.

import * as glue from './glue.js';
import { startGo } from './runtime.js';
import { spawner } from './thread.js';

/** @param {string} name a file that the site's builder knows */
const asset = (name) => new URL(BUILD.assets[name] ?? name, document.baseURI).href;

/** Compiles the module as it arrives. The response is remade because some hosts send the wrong type. */
async function fetchModule() {
  const response = await fetch(asset('formica.wasm'));
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status} for its program`);
  const bar = document.querySelector('progress#boot-progress');
  let received = 0;
  const counter = new TransformStream({
    transform(chunk, controller) {
      received += chunk.length;
      if (bar instanceof HTMLProgressElement) bar.value = (bar.max * received) / BUILD.wasmBytes;
      controller.enqueue(chunk);
    },
  });
  const headers = { 'Content-Type': 'application/wasm' };
  return WebAssembly.compileStreaming(new Response(response.body.pipeThrough(counter), { headers }));
}

/** @param {string} message */
function fail(message) {
  let alert = document.getElementById('boot-error');
  if (!alert) {
    alert = Object.assign(document.createElement('p'), { id: 'boot-error', role: 'alert' });
    document.body.prepend(alert);
  }
  alert.textContent = message;
  alert.hidden = false;
  document.querySelector('[data-testid=status]')?.setAttribute('data-value', 'error');
}

/** Starts the service worker. What this first visit fetched on demand has passed it by, so it is asked for again. */
async function keepForOffline() {
  const workers = navigator.serviceWorker;
  const controlled = workers.controller;
  const claimed = new Promise((resolve) => workers.addEventListener('controllerchange', resolve));
  await workers.register('sw.js');
  if (controlled) return;
  await claimed;
  const kept = new Set(BUILD.core.map(asset));
  new PerformanceObserver((entries) => {
    for (const { name } of entries.getEntries()) {
      if (name.startsWith(asset('assets/')) && !kept.has(name)) fetch(name).catch(() => {});
      kept.add(name);
    }
  }).observe({ type: 'resource', buffered: true });
}

async function boot() {
  if (location.protocol === 'file:') throw new Error('it must come from a web server, such as `formica serve`');
  const module = await fetchModule();
  const spawn = spawner(module, asset('worker.js'));
  await startGo(module, { ...glue, asset, spawn, bundled: JSON.stringify(BUILD.bundled) }, (cause) =>
    fail(`Formica has stopped (${cause}). Reload the page: the address holds your set-up.`),
  );
  try {
    await keepForOffline();
  } catch {
    // Blocked storage or plain HTTP takes offline use away, and nothing else.
  }
}

boot().catch((error) => fail(`Formica could not start: ${error instanceof Error ? error.message : error}.`));
