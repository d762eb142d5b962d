// What the pages share: requests, failures, downloads, and moving between pages without a reload.

export const find = (selector, root = document) => root.querySelector(selector);
export const findAll = (selector, root = document) => [...root.querySelectorAll(selector)];
export const hasRegister = () => 'register' in document.body.dataset;
export const language = () => document.documentElement.lang;

/** An address on this server, in the page's language. */
export const address = (path, query = {}) => `${path}?${new URLSearchParams({ ...query, lang: language() })}`;

export function alertUser(message) {
  find('#alert').textContent = message;
  find('#alert').hidden = !message;
}

/** Runs an action, showing that it is busy and, if it fails, why. */
export const attempt = (action) => async (...given) => {
  document.documentElement.classList.add('busy');
  try {
    alertUser('');
    await action(...given);
  } catch (failure) {
    if (failure.name !== 'AbortError') {
      find('dialog[open]')?.close();
      alertUser(failure.message);
    }
  } finally {
    document.documentElement.classList.remove('busy');
  }
};

async function reach(url, options) {
  try {
    const { csrf } = document.body.dataset;
    return await fetch(url, { ...options, headers: { ...options.headers, ...(csrf && { 'X-CSRF-Token': csrf }) } });
  } catch (failure) {
    throw failure.name === 'AbortError' ? failure : new Error(document.body.dataset.offline);
  }
}

export async function request(url, options = {}) {
  const response = await reach(url, options);
  if (!response.ok) {
    throw new Error((await response.json().catch(() => ({}))).detail ?? response.statusText);
  }
  return response;
}

const running = new Map();

/** Cancels the last request of a kind, so that a late answer never overwrites a newer one. */
export function latest(kind) {
  running.get(kind)?.abort();
  running.set(kind, new AbortController());
  return running.get(kind).signal;
}

export function upload(files) {
  const body = new FormData();
  files.forEach((file) => body.append('files', file));
  return { method: 'POST', body };
}

export const fileName = (id) => id.replace(/[^\p{L}\p{N}.-]+/gu, '_') || 'record';

export function save(blob, name) {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function saveReport(files, query) {
  const response = await request(address('/api/v1/check', query), upload(files));
  const named = /filename="(.+)"/.exec(response.headers.get('Content-Disposition'));
  const name = named?.[1] ?? `soilcheck-report.${query.format}`;
  save(await response.blob(), query.lot ? name.replace('.', () => `-${fileName(query.lot)}.`) : name);
}

let pages = {};

/** The address of the page that is shown. */
let shown = location.pathname + location.search;

/** Goes to a page of this site. */
export const go = attempt(async (url, remember = true) => {
  running.forEach((other) => other.abort());
  const response = await reach(url, { headers: { Accept: 'text/html' }, signal: latest('page') });
  if (response.status === 401) return location.assign(url);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  page.querySelector('noscript')?.remove();
  if (remember) history.pushState(null, '', url);
  shown = location.pathname + location.search;
  document.documentElement.lang = page.documentElement.lang;
  document.title = page.title;
  document.body.replaceWith(page.body);
  find('#main').focus({ preventScroll: true });
  if (remember) scrollTo(0, 0);
  await pages[document.body.dataset.section]?.();
});

/** Starts the site, with the function that sets up each section's page, and any that follows a step in history within one. */
export function start(sections, steps) {
  pages = sections;
  addEventListener('popstate', attempt(async () => {
    if (shown === location.pathname + location.search) await steps[document.body.dataset.section]?.();
    else await go(location.href, false);
  }));
  document.addEventListener('click', (event) => {
    const link = event.target.closest('a[href^="/"]:not([download], [target])');
    if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      go(link.getAttribute('href'));
    }
  });
  document.addEventListener('submit', (event) => {
    if (event.target.hasAttribute('action')) {
      event.preventDefault();
      go(`${event.target.action}?${new URLSearchParams(new FormData(event.target))}`);
    }
  });
  attempt(async () => pages[document.body.dataset.section]?.())();
}
