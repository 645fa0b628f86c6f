// The browser's storage. It may be blocked or full, so every failure counts as an empty store.

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @param {IDBTransactionMode} mode */
async function records(mode) {
  if (!database) {
    const opening = indexedDB.open('formica', 1);
    opening.onupgradeneeded = () =>
      opening.result.createObjectStore('records', { keyPath: ['shelf', 'key'] }).createIndex('age', ['shelf', 'at']);
    database = settled(opening);
  }
  return (await database).transaction('records', mode).objectStore('records');
}

/**
 * Stores bytes or a Blob, and drops all but the newest records of their store.
 * @param {string} name of the store
 * @param {string} key
 * @param {Uint8Array<ArrayBuffer> | Blob} bytes
 * @param {number} capacity how many records the store holds
 */
export async function save(name, key, bytes, capacity) {
  const record = { shelf: name, key, bytes, at: Date.now() };
  try {
    const store = await records('readwrite');
    store.put(record);
    const keys = await settled(store.index('age').getAllKeys(IDBKeyRange.bound([name, 0], [name, Infinity])));
    for (const old of keys.slice(0, -capacity)) store.delete(old);
  } catch {
    // Nothing depends on it.
  }
}

/**
 * @param {string} name of the store
 * @param {string} key
 * @returns {Promise<Uint8Array | Blob | undefined>}
 */
export async function restore(name, key) {
  const record = await settled((await records('readonly')).get([name, key]));
  return record?.bytes;
}

/**
 * The 1 is the version of every preference's format. One whose format changes takes a new key, so that
 * a page from an older release, which may live on in a cache, neither misreads nor overwrites it.
 * @param {string} name
 */
const preferenceKey = (name) => `formica.1.${name}`;

/** @param {string} name */
export function preference(name) {
  try {
    return localStorage.getItem(preferenceKey(name)) ?? '';
  } catch {
    return '';
  }
}

/** @param {string} name @param {string} value */
export function setPreference(name, value) {
  try {
    localStorage.setItem(preferenceKey(name), value);
  } catch {
    // It then lasts for this visit only.
  }
}
