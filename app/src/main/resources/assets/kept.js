// What a tab keeps over a reload. It stays in this browser, and without storage it lasts as long as the page.

const DATABASE = 'soilcheck';
const STORE = 'tabs';

/** What a tab that was closed has left is deleted after this long. */
const DAY = 24 * 60 * 60 * 1000;

export function recallText(key) {
  try {
    return JSON.parse(sessionStorage.getItem(`soilcheck.${key}`));
  } catch {
    return null;
  }
}

export function keepText(key, value) {
  try {
    sessionStorage.setItem(`soilcheck.${key}`, JSON.stringify(value));
  } catch {
    // See above.
  }
}

const done = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

let database;

async function store() {
  database ??= done(Object.assign(indexedDB.open(DATABASE, 1), { onupgradeneeded: ({ target }) => target.result.createObjectStore(STORE) }));
  return (await database).transaction(STORE, 'readwrite').objectStore(STORE);
}

/** Files are too large for the tab's own storage, which only holds the key to them. */
export async function keepFiles(files) {
  const [old, key] = [recallText('files'), `${Date.now()} ${Math.random()}`];
  keepText('files', files.length > 0 ? key : null);
  try {
    const tabs = await store();
    if (old) tabs.delete(old);
    if (files.length > 0) await done(tabs.put(files, key));
  } catch {
    // See above.
  }
}

export async function recallFiles() {
  try {
    const tabs = await store();
    const kept = done(tabs.get(recallText('files') ?? ''));
    tabs.delete(IDBKeyRange.upperBound(String(Date.now() - DAY)));
    return (await kept) ?? [];
  } catch {
    return [];
  }
}
