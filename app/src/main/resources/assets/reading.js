// The checker's answers about forms. The register, or else the browser, remembers them for each form;
// the page sends them as a layout for each file.
import { address, find, findAll, hasRegister, request, save } from './shell.js';

const STORE = 'soilcheck.forms';

/** The share of their headings that two files on one form have in common. The rest are lines left blank in one. */
const SAME_FORM = 0.85;

/** A cell or a range holds something else in the next file, so what is said of one is not remembered. */
const PLACE = /^[A-Z]*\d*(:[A-Z]*\d*)?$/;

/** By file: its form's headings, and its answers as {kind, name, value, lasts}. */
const known = new WeakMap();

/** The files whose drawing is open. */
const opened = new Set();

/** The register's forms, each with its id. */
let shared = [];

async function share(options) {
  const texts = await (await request(address('/api/v1/register/forms'), options)).json();
  shared = Object.entries(texts).flatMap(([id, text]) => {
    try {
      const { headings, answers } = JSON.parse(text);
      return [{ id, headings: [...headings], answers: [...answers] }];
    } catch {
      return [];
    }
  });
}

export const loadForms = () => hasRegister() && share();

function forms() {
  if (hasRegister()) return shared;
  try {
    return JSON.parse(localStorage.getItem(STORE)) ?? [];
  } catch {
    return [];
  }
}

function alike(one, other) {
  const shared = one.filter((heading) => other.includes(heading)).length;
  return shared > 0 && shared >= SAME_FORM * Math.max(one.length, other.length);
}

async function remember({ headings, answers }) {
  const lasting = answers.filter(({ lasts }) => lasts);
  if (hasRegister()) {
    const body = new URLSearchParams(shared.filter((form) => alike(form.headings, headings)).map(({ id }) => ['replaces', id]));
    if (lasting.length > 0) body.set('form', JSON.stringify({ headings, answers: lasting }));
    // A viewer's answers last as long as the page.
    return share({ method: 'POST', body }).catch(() => {});
  }
  const others = forms().filter((form) => !alike(form.headings, headings));
  try {
    localStorage.setItem(STORE, JSON.stringify(lasting.length > 0 ? [...others, { headings, answers: lasting }] : others));
  } catch {
    // With no storage, the answers last as long as the tab.
  }
}

const lines = (answers) => answers.map(({ kind, name, value }) => (value ? `${kind} ${name} = ${value}` : `${kind} = ${name}`));

/** The files, and a layout for each that has answers. */
export function withLayouts(files) {
  const answered = files.filter((file) => known.get(file)?.answers.length > 0);
  return [...files, ...answered.map((file, place) => new File(
    [[`file = ${file.name}`, ...lines(known.get(file).answers)].join('\n')], `answers-${place + 1}.layout`))];
}

const sectionsOf = (page, files) => findAll('.file', page)
  .map((section) => ({ section, file: files.find(({ name }) => name === section.dataset.file) }))
  .filter(({ file }) => file);

/** Learns the forms of new files. True if one has remembered answers, so that they must be checked again. */
export function recall(page, files) {
  return sectionsOf(page, files).filter(({ file }) => !known.has(file)).map(({ section, file }) => {
    const headings = section.dataset.headings.split('\n');
    known.set(file, { headings, answers: forms().find((form) => alike(form.headings, headings))?.answers ?? [] });
    return known.get(file).answers.length > 0;
  }).includes(true);
}

/** Brings the drawn sheets to life. The last is called when an answer changes. */
export function showAnswers(files, changed) {
  find('#to-reading')?.addEventListener('click', () => {
    find('#reading').scrollIntoView();
    find('#reading .file[open] summary')?.focus();
  });
  for (const { section, file } of sectionsOf(document, files)) {
    const form = known.get(file);
    const change = async (without, added) => {
      form.answers = [...form.answers.filter(({ name }) => name !== without), ...(added ? [added] : [])];
      await remember(form);
      opened.add(file.name);
      await changed();
      findAll('.file').find(({ dataset }) => dataset.file === file.name)?.querySelector('summary').focus();
    };
    section.open ||= opened.has(file.name);
    section.ontoggle = () => (section.open ? opened.add(file.name) : opened.delete(file.name));
    find('.answered', section).hidden = form.answers.length === 0;
    find('.answered ul', section).replaceChildren(...form.answers.map((answer) => chip(answer, () => change(answer.name))));
    section.onsubmit = (event) => {
      event.preventDefault();
      const name = event.target.dataset.field;
      const value = event.target.elements.value.value.trim();
      change(name, { kind: 'set', name, value, lasts: true });
    };
    section.onclick = (event) => {
      const button = event.target.closest('button');
      const { heading, aside, save: saving } = button?.dataset ?? {};
      if (heading) ask(button, (answer) => change(heading, answer));
      if (aside) change(aside, setAside(aside, false));
      if (saving) save(new Blob([`${lines(form.answers).join('\n')}\n`]), `${file.name.replace(/\.\w+$/, '')}.layout`);
    };
  }
}

const setAside = (name, lasts) => ({ kind: 'ignore', name, lasts });

function chip({ kind, name, value }, withdraw) {
  const field = findAll('[data-fields]').flatMap(({ content }) => [...content.children]).find((option) => option.value === (kind === 'map' ? value : name));
  const shown = { map: `${name} → ${field?.text ?? value}`, set: `${field?.text ?? name} = ${value}`, ignore: `${name} → ${find('#meaning').dataset.aside}` }[kind];
  const item = find('#answer').content.cloneNode(true);
  find('span', item).textContent = shown;
  find('button', item).ariaLabel += ` ${shown}`;
  find('button', item).onclick = withdraw;
  return item;
}

function ask(button, answer) {
  const { heading, type, field, nearest } = button.dataset;
  const dialog = find('#meaning');
  const choice = find('select', dialog);
  const fields = find(type ? `[data-fields="${type}"]` : '[data-fields]');
  const options = fields ? [...fields.content.cloneNode(true).children] : [];
  const likeliest = nearest.split(' ').flatMap((name) => options.filter(({ value }) => value === name));
  const [first, rest] = findAll('optgroup', dialog);
  first.replaceChildren(...likeliest);
  first.hidden = likeliest.length === 0;
  rest.replaceChildren(...options.filter((option) => !likeliest.includes(option)));
  choice.value = field ?? '';
  find('h3', dialog).textContent = heading;
  const lasts = !(PLACE.test(heading) && (heading.includes(':') || button.parentElement.title.startsWith(`${heading}:`)));
  dialog.returnValue = '';
  dialog.onclose = () => {
    if (dialog.returnValue === 'ignore') answer(setAside(heading, lasts));
    if (dialog.returnValue === 'map') {
      answer({ kind: 'map', name: heading, value: choice.value, lasts });
    }
  };
  dialog.showModal();
}
