// Checking files. They stay in this tab's memory; the server keeps nothing.
import { address, attempt, find, findAll, latest, request, saveReport, upload } from './shell.js';
import { recall, showAnswers, withLayouts } from './reading.js';

/** Rows shown at a time in each list. A season's thousands would stall the page. */
const PAGE = 200;

let files = [];
let listings = [];
let options = {};
let view = { filter: '', search: '', opened: null };

/** Adds files. One with a name already there is its newer version. */
export function addFiles(added) {
  files = [...files.filter((old) => !added.some((file) => file.name === old.name)), ...added];
  view = { filter: '', search: '', opened: null };
}

export async function checkPage() {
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
    options = Object.fromEntries(new FormData(find('#options')));
    return check();
  });
  find('#results').onclick = attempt(clicked);
  find('#results').oninput = ({ target }) => target.id === 'search' && narrow({ search: target.value });
  find('#sheet').onclose = (event) => { if (event.target.isConnected) view.opened = null; };
  find('#sheet').onclick = attempt(async (event) => {
    if (event.target === find('#sheet')) event.target.close();
    else await clicked(event);
  });
  await check();
  if (view.opened !== null) await open(view.opened);
}

const take = attempt(async (chosen) => {
  const limit = find('#drop').dataset;
  const kept = files.filter((old) => !chosen.some((file) => file.name === old.name));
  try {
    if ([...kept, ...chosen].reduce((sum, file) => sum + file.size, 0) > limit.megabytes * 2 ** 20) {
      throw new Error(limit.tooLarge);
    }
    // Copies, so that a report is of what was checked even if Excel saves the file again.
    addFiles(await Promise.all(chosen.map(async (file) => new File([await file.arrayBuffer()], file.name))));
  } finally {
    find('#picker').value = '';
  }
  await check();
  find('#results h2')?.focus();
});

const keepOnly = attempt(async (kept) => {
  files = [];
  addFiles(kept);
  find('#choose').focus();
  await check();
});

async function check() {
  const signal = latest('results');
  document.body.classList.toggle('has-files', files.length > 0);
  find('#files').replaceChildren(...files.map(chip));
  // Old verdicts must not stand beside new files.
  find('#results').replaceChildren();
  if (files.length > 0) {
    const page = document.createElement('template');
    page.innerHTML = await (await request(address('/results', options), { ...upload(withLayouts(files)), signal })).text();
    if (recall(page.content, files)) return check();
    listings = findAll('.listing', page.content).map((section) => ({ section, rows: findAll('li', section) }));
    listings.forEach(({ section }) => find('ul', section).replaceChildren());
    find('#results').replaceChildren(page.content);
    find('#search').value = view.search;
    narrow({});
    showAnswers(files, attempt(check));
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
  const { format, filter, place, more } = event.target.closest('button')?.dataset ?? {};
  if (format) await saveReport(withLayouts(files), { ...options, format });
  if (filter) narrow({ filter: filter === view.filter ? '' : filter });
  if (place) await open(place);
  if (more) showMore(listings.find(({ section }) => section.contains(event.target)))[0].firstElementChild.focus();
}

const plain = (text) => text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replaceAll('đ', 'd').replace(/\s+/g, ' ');

function narrow(change) {
  const { filter, search } = Object.assign(view, change);
  const wanted = plain(search).trim();
  findAll('[data-filter]').forEach((tile) => { tile.ariaPressed = String(tile.dataset.filter === filter); });
  const chosen = ({ dataset }) => !filter || dataset.verdict === filter || (filter === 'warned' && dataset.warned === 'true');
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
  view.opened = place;
  if (!sheet.open) sheet.showModal();
  find('button', sheet).focus();
  sheet.scrollTop = 0;
}
