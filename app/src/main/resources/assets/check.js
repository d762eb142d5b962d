// Checking files.
import { files, joined, options, setFiles, setOptions, version } from './files.js';
import { offerName } from './register.js';
import { loadForms, recall, showAnswers, withLayouts } from './reading.js';
import { address, attempt, find, findAll, latest, request, save, saveReport, upload } from './shell.js';

/** Rows shown at a time in each list. A season's thousands would stall the page. */
const PAGE = 200;

let listings = [];
let view = { filter: '', search: '', of: null };

/** On a register's page the files are previewed, and then stored, instead of being checked alone. */
const submitting = () => document.body.dataset.section === 'submit';

/** A file may be chosen before the register's settled forms have come. */
let formsLoaded;

export async function checkPage() {
  formsLoaded = loadForms();
  find('#choose').onclick = () => find('#picker').click();
  find('#picker').onchange = (event) => take([...event.target.files]);
  document.body.ondragover = (event) => event.preventDefault();
  document.body.ondrop = (event) => {
    event.preventDefault();
    take([...event.dataTransfer.files]);
  };
  find('#example').onclick = attempt(async (event) => {
    const fetched = event.target.dataset.files.split(' ').map(
      async (name) => new File([await (await request(`/examples/${name}`)).blob()], name.split('/').pop()));
    await take(await Promise.all(fetched));
  });
  find('#clear').onclick = () => keepOnly([]);
  Object.entries(options).forEach(([name, value]) => { find('#options').elements[name].value = value; });
  find('#options').onchange = attempt(() => {
    setOptions(Object.fromEntries(new FormData(find('#options'))));
    return check();
  });
  find('#results').onclick = attempt(clicked);
  find('#results').oninput = ({ target }) => target.id === 'search' && narrow({ search: target.value });
  find('#sheet').onclose = ({ target }) => target.isConnected && !target.open && history.state?.sheet && history.back();
  find('#sheet').onclick = attempt(async (event) => {
    if (event.target === find('#sheet')) event.target.close();
    else await clicked(event);
  });
  await check();
  await followHistory();
}

/** An open sheet is a step in the browser's history, so that Back closes it. */
export async function followHistory() {
  if (history.state?.sheet && history.state.of === version() && files.length > 0) await open(history.state.sheet);
  else find('#sheet').close();
}

const take = attempt(async (chosen) => {
  const limit = find('#drop').dataset;
  try {
    if (joined(chosen).reduce((sum, file) => sum + file.size, 0) > limit.megabytes * 2 ** 20) {
      throw new Error(limit.tooLarge);
    }
    // Copies, so that a report is of what was checked even if Excel saves the file again.
    await setFiles(joined(await Promise.all(chosen.map(async (file) => new File([await file.arrayBuffer()], file.name)))));
  } finally {
    find('#picker').value = '';
  }
  await check();
  find('#results h2')?.focus();
});

const keepOnly = attempt(async (kept) => {
  await setFiles(kept);
  find('#choose').focus();
  await check();
});

async function check() {
  await formsLoaded;
  const signal = latest('results');
  if (view.of !== version()) view = { filter: '', search: '', of: version() };
  document.body.classList.toggle('has-files', files.length > 0);
  find('#files').replaceChildren(...files.map(chip));
  // Old verdicts must not stand beside new files.
  find('#results').replaceChildren();
  if (files.length > 0) {
    const page = document.createElement('template');
    page.innerHTML = await (await request(submitting() ? address('/register/submit', { ...options, preview: true }) : address('/results', options), { ...upload(withLayouts(files)), signal })).text();
    if (recall(page.content, files)) return check();
    listings = findAll('.listing', page.content).map((section) => ({ section, rows: findAll('li', section) }));
    listings.forEach(({ section }) => find('ul', section).replaceChildren());
    find('#results').replaceChildren(page.content);
    if (submitting()) {
      find('#store').onsubmit = attempt(store);
      offerName();
    } else {
      find('#search').value = view.search;
      narrow({});
    }
    showAnswers(files, attempt(check));
  }
}

async function store(event) {
  event.preventDefault();
  event.submitter.disabled = true;
  try {
    const response = await request(address('/register/submit', { ...options, ...Object.fromEntries(new FormData(event.target)) }), upload(withLayouts(files)));
    await keepOnly([]);
    find('#results').innerHTML = await response.text();
    find('#results h2').focus();
  } finally {
    event.submitter.disabled = false;
  }
}

function chip(file) {
  const item = find('#file').content.cloneNode(true);
  find('span', item).textContent = file.name;
  find('button', item).ariaLabel += ` ${file.name}`;
  find('button', item).onclick = () => keepOnly(files.filter((other) => other !== file));
  return item;
}

async function clicked(event) {
  const { format, report, annotate, filter, place, more } = event.target.closest('button')?.dataset ?? {};
  if (format) await saveReport(withLayouts(files), { ...options, format, report, ...event.target.closest('[data-lot]')?.dataset });
  if (annotate) await saveAnnotated(annotate);
  if (filter) narrow({ filter: filter === view.filter ? '' : filter });
  if (place) await open(place);
  if (more) showMore(listings.find(({ section }) => section.contains(event.target)))[0].firstElementChild.focus();
}

async function saveAnnotated(file) {
  const response = await request(address('/api/v1/annotate', { ...options, file }), upload(withLayouts(files)));
  const [, ending] = /filename="soilcheck(.+)"/.exec(response.headers.get('Content-Disposition'));
  save(await response.blob(), file.replace(/\.[^.]*$/, '') + ending);
}

const plain = (text) => text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replaceAll('đ', 'd').replace(/\s+/g, ' ');

function narrow(change) {
  const { filter, search } = Object.assign(view, change);
  const wanted = plain(search).trim();
  findAll('[data-filter]').forEach((tile) => { tile.ariaPressed = String(tile.dataset.filter === filter); });
  const chosen = ({ dataset }) => !filter || dataset.counted.split(' ').includes(filter);
  for (const listing of listings) {
    listing.waiting = listing.rows.filter((row) => chosen(row) && (wanted === '' || plain(row.textContent).includes(wanted)));
    listing.section.hidden = listing.waiting.length === 0;
    find('ul', listing.section).replaceChildren();
    showMore(listing);
  }
  find('#no-match').hidden = listings.length === 0 || listings.some(({ section }) => !section.hidden);
}

function showMore({ section, waiting }) {
  const next = waiting.splice(0, PAGE);
  find('ul', section).append(...next);
  find('[data-more]', section).hidden = waiting.length === 0;
  find('[data-more] b', section).textContent = waiting.length;
  return next;
}

async function open(place) {
  const response = await request(address('/results/record', { ...options, place }), { ...upload(withLayouts(files)), signal: latest('sheet') });
  const sheet = find('#sheet');
  find(':scope > div', sheet).innerHTML = await response.text();
  const places = new Map(listings.flatMap(({ rows }) => rows.map(({ firstElementChild: { dataset } }) => [dataset.id, dataset.place])));
  for (const cell of findAll('[data-test]', sheet).filter((one) => places.has(one.dataset.test))) {
    const link = Object.assign(document.createElement('button'), { className: 'link', textContent: cell.textContent });
    link.dataset.place = places.get(cell.dataset.test);
    cell.replaceChildren(link);
  }
  history[history.state?.sheet ? 'replaceState' : 'pushState']({ sheet: place, of: version() }, '');
  if (!sheet.open) sheet.showModal();
  find('button', sheet).focus();
  sheet.scrollTop = 0;
}
