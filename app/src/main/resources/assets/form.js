// Typing a record, or changing an example. After the first check the verdict follows each change.
import { files, joined, options, setFiles } from './files.js';
import { keepText, recallText } from './kept.js';
import { withLayouts } from './reading.js';
import { address, attempt, fileName, find, findAll, go, hasRegister, language, latest, request, save, saveReport, upload } from './shell.js';

const PAUSE = 250;

export async function formPage() {
  const form = find('#typed');
  if (!form) return;
  const example = new URLSearchParams(location.search).get('example') ?? '';
  const key = `draft ${location.pathname} ${example}`;
  let file;
  let timer;

  const name = () => `${fileName(form.elements.namedItem('id').value)}.json`;

  /** The files that a new record is checked among. An earlier version of it is not one of them. */
  function others() {
    const kept = example || hasRegister() ? [] : files.filter((other) => other.name !== name());
    return kept.length > 0 ? withLayouts(kept) : [];
  }

  async function check() {
    clearTimeout(timer);
    if (!form.isConnected) return;
    form.dataset.live = 'true';
    keepText(key, draftOf(form));
    const typed = new File([new URLSearchParams(new FormData(form))], 'typed');
    const sent = { ...upload([typed, ...others()]), signal: latest('form') };
    const answer = await (await request(address(location.pathname, { ...options, example }), sent)).json();
    file = new File([answer.input], name());
    find('#answer').innerHTML = answer.html;
    find('#verdict').replaceChildren(find('#answer .stamp .badge').cloneNode(true));
    showErrors(form, answer.errors);
    outdated(false);
  }

  form.oninput = () => {
    showUnits(form);
    keepText(key, draftOf(form));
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
    const { format, report } = target.dataset;
    if (format) await saveReport([file, ...others()], { ...options, format, report });
    if (target.id === 'save') save(file, file.name);
    if (target.id === 'join') {
      await setFiles(joined([file]));
      await go(target.dataset.next);
    }
  });

  if (recallText(key)) restore(form, recallText(key));
  showUnits(form);
  if (!example && (hasRegister() || others().length > 0)) await offerIds(form, others());
  if (form.dataset.live) await check();
}

/** A box that names another record offers those of the register, or of the loaded files. */
async function offerIds(form, loaded) {
  find('#among b').textContent = loaded.length > 0 ? files.map((file) => file.name).join(', ') : '';
  find('#among').hidden = false;
  const ids = await (await request(address('/form/ids', options), upload([new File([], 'typed'), ...loaded]))).json();
  findAll('[data-names]', form).forEach((input, index) => {
    const list = Object.assign(document.createElement('datalist'), { id: `ids-${index}` });
    list.append(...input.dataset.names.split(' ').flatMap((type) => ids[type]).map((id) => new Option(id)));
    form.append(list);
    input.setAttribute('list', list.id);
  });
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
    values: [...new FormData(form)],
  };
}

function restore(form, draft) {
  const values = new URLSearchParams(draft.values);
  for (const [path, count] of draft.rows) {
    const rows = find(`.rows[data-path="${CSS.escape(path)}"]`, form);
    while (rows && find('ol', rows).children.length < count) addRow(rows);
  }
  for (const input of findAll('[name]', form)) {
    if (input.type === 'checkbox') {
      input.checked = values.getAll(input.name).includes(input.value);
    } else {
      const typed = values.get(input.name) ?? '';
      const translated = input.inputMode === 'decimal' && draft.language !== language();
      input.value = !translated ? typed
        : language() === 'vi' ? typed.replace(/^(\d+)\.(\d+)$/, '$1,$2') : typed.replace(/^(\d+),(\d+)$/, '$1.$2');
    }
  }
  if (draft.live) form.dataset.live = 'true';
}
