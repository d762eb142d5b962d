// Exercises. The round and the missed rules are kept in this browser, and nowhere else.
import { address, attempt, find, latest, request } from './shell.js';

const STORE = 'soilcheck.train.v1';
const SEEDS = 1_000_000;

let progress = { round: null, missed: [] };
try {
  progress = { ...progress, ...JSON.parse(localStorage.getItem(STORE)) };
} catch {
  // Without storage, progress lasts as long as the tab.
}

function keep() {
  try {
    localStorage.setItem(STORE, JSON.stringify(progress));
  } catch {
    // As above.
  }
}

export async function trainPage() {
  const setup = find('#round');
  if (!setup) return;
  setup.onsubmit = attempt(async (event) => {
    if (event.submitter?.hasAttribute('formaction')) return;
    event.preventDefault();
    progress.round = { choices: Object.fromEntries(new FormData(setup)), marks: [] };
    await moveTo(0);
  });
  find('#memory button').onclick = () => {
    progress = { round: null, missed: [] };
    keep();
    showSetup();
  };
  const course = new URLSearchParams(location.search).get('begin');
  if (course) {
    // A reload must go on with this round, and not begin another.
    history.replaceState(null, '', address('/train'));
    showSetup();
    setup.elements.topic.value = course;
    setup.requestSubmit(find('#begin'));
  } else if (progress.round) await ask();
  else showSetup();
}

function showSetup() {
  find('#round').hidden = find('#courses').hidden = false;
  find('#round').elements.seed.value = Math.floor(Math.random() * SEEDS);
  find('#memory').hidden = progress.missed.length === 0;
  find('#memory b').textContent = progress.missed.length;
}

/** The misses are fixed as a question is asked, since they help to choose it. */
async function moveTo(place) {
  if (place >= Number(progress.round.choices.count)) return finish();
  Object.assign(progress.round, { place, missed: progress.missed.join(), answer: '' });
  return ask();
}

async function ask() {
  const { round } = progress;
  const { place, missed, answer } = round;
  const response = await request(address('/train/question', { ...round.choices, place, missed, answer }), { signal: latest('question') });
  find('#question').innerHTML = await response.text();
  find('#round').hidden = find('#courses').hidden = find('#score').hidden = true;
  const form = find('#question form');
  const { right, rule, clause } = form.dataset;
  if (right) {
    round.marks[place] = { clause, right: right === 'true' };
    progress.missed = [...progress.missed.filter((other) => other !== rule), ...(right === 'true' ? [] : [rule])];
  }
  keep();
  form.onsubmit = attempt((event) => {
    event.preventDefault();
    if (right) return moveTo(place + 1);
    round.answer = new FormData(form).get('answer');
    return ask();
  });
  find('#end').onclick = finish;
  find(right ? '#question .primary' : answer ? '#question input' : '#question h2').focus();
}

function finish() {
  const { marks } = progress.round;
  const score = (some) => `${some.filter((mark) => mark.right).length}/${some.length}`;
  latest('question');
  progress.round = null;
  keep();
  find('#question').replaceChildren();
  find('#score h2 span').textContent = score(marks);
  const table = find('#score tbody');
  table.replaceChildren();
  for (const clause of [...new Set(marks.map((mark) => mark.clause))].sort()) {
    const row = table.insertRow();
    row.insertCell().textContent = clause;
    row.insertCell().textContent = score(marks.filter((mark) => mark.clause === clause));
  }
  find('#score').hidden = false;
  showSetup();
  find('#score h2').focus();
}
