// Typing a record, or changing an example. After the first check the verdict follows each change.
import { addFiles } from './check.js';
import { address, attempt, find, findAll, go, language, latest, request, save, saveReport } from './shell.js';

const PAUSE = 250;

/** What was typed in each form, so that it outlives a change of language or a visit to the handbook. */
const drafts = new Map();

export async function formPage() {
  const form = find('#typed');
  if (!form) return;
  const example = new URLSearchParams(location.search).get('example') ?? '';
  const key = `${location.pathname} ${example}`;
  let file;
  let timer;

  async function check() {
    clearTimeout(timer);
    if (!form.isConnected) return;
    form.dataset.live = 'true';
    drafts.set(key, draftOf(form));
    const body = new URLSearchParams(new FormData(form));
    const answer = await (await request(address(location.pathname, { example }), { method: 'POST', body, signal: latest('form') })).json();
    file = new File([answer.input], `${form.elements.namedItem('id').value.replace(/[^\p{L}\p{N}.-]+/gu, '_') || 'record'}.json`);
    find('#answer').innerHTML = answer.html;
    find('#verdict').replaceChildren(find('#answer .stamp .badge').cloneNode(true));
    showErrors(form, answer.errors);
    outdated(false);
  }

  form.oninput = () => {
    showUnits(form);
    drafts.set(key, draftOf(form));
    if (form.dataset.live) {
      latest('form');
      outdated(true);
      clearTimeout(timer);
      timer = setTimeout(attempt(check), PAUSE);
    }
  };
  form.onchange = form.oninput;
  form.onsubmit = attempt(async (event) => {
    event.preventDefault();
    await check();
    (find('[aria-invalid]', form) ?? find('#answer')).focus();
  });
  form.onclick = (event) => {
    if (event.target.matches('.add')) find('input', addRow(event.target.parentElement)).focus();
  };
  find('#keep').onclick = attempt(async ({ target }) => {
    if (target.dataset.format) await saveReport([file], { format: target.dataset.format });
    if (target.id === 'save') save(file, file.name);
    if (target.id === 'join') {
      addFiles([file]);
      await go(address('/'));
    }
  });

  if (drafts.has(key)) restore(form, drafts.get(key));
  showUnits(form);
  if (form.dataset.live) await check();
}

/** A verdict on earlier readings is dimmed, and cannot be downloaded. */
function outdated(is) {
  find('.split').classList.toggle('outdated', is);
  find('#keep').hidden = is;
}

function showUnits(form) {
  const system = form.elements.units.value === 'US' ? 'us' : 'si';
  findAll('[data-si]', form).forEach((unit) => { unit.textContent = unit.dataset[system]; });
}

function showErrors(form, errors) {
  findAll('.error', form).forEach((old) => old.remove());
  findAll('[aria-invalid]', form).forEach((input) => ['aria-invalid', 'aria-describedby'].forEach((name) => input.removeAttribute(name)));
  errors.forEach(({ control, message }, index) => {
    const place = nearest(form, control);
    if (!place) return;
    const note = Object.assign(document.createElement('span'), { className: 'error', id: `error-${index}`, textContent: message });
    place.append(note);
    const input = find('input, select', place);
    input.setAttribute('aria-invalid', 'true');
    input.setAttribute('aria-describedby', note.id);
    for (let fold = note.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
  });
}

/** The control of a path, or else of the nearest path that holds it. */
function nearest(form, path) {
  const outer = path.replace(/(\.[^.[]*|\[\d+\])$/, '');
  return find(`[data-path="${CSS.escape(path)}"]`, form) ?? (outer === path ? null : nearest(form, outer));
}

function addRow(rows) {
  const list = find('ol', rows);
  const row = list.lastElementChild.cloneNode(true);
  const [last, next] = [list.children.length - 1, list.children.length].map((index) => `${rows.dataset.path}[${index}]`);
  for (const attribute of ['name', 'data-path']) {
    findAll(`[${attribute}]`, row).forEach((part) => part.setAttribute(attribute, part.getAttribute(attribute).replace(last, next)));
  }
  findAll('input', row).forEach((input) => { input.value = ''; });
  showErrors(row, []);
  return list.appendChild(row);
}

function draftOf(form) {
  return {
    live: form.dataset.live,
    language: language(),
    rows: findAll('.rows', form).map((rows) => [rows.dataset.path, find('ol', rows).children.length]),
    values: new FormData(form),
  };
}

function restore(form, draft) {
  for (const [path, count] of draft.rows) {
    const rows = find(`.rows[data-path="${CSS.escape(path)}"]`, form);
    while (rows && find('ol', rows).children.length < count) addRow(rows);
  }
  for (const input of findAll('[name]', form)) {
    if (input.type === 'checkbox') {
      input.checked = draft.values.getAll(input.name).includes(input.value);
    } else {
      const typed = draft.values.get(input.name) ?? '';
      const translated = input.inputMode === 'decimal' && draft.language !== language();
      input.value = !translated ? typed
        : language() === 'vi' ? typed.replace(/^(\d+)\.(\d+)$/, '$1,$2') : typed.replace(/^(\d+),(\d+)$/, '$1.$2');
    }
  }
  if (draft.live) form.dataset.live = 'true';
}
