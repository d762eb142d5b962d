// The register's pages. Each decision is one call of the API, after which the page is fetched again.
import { address, attempt, find, findAll, go, request } from './shell.js';
import { keepText, recallText } from './kept.js';

/** Where there is no login, a name that was typed once is offered again. */
export function offerName() {
  for (const input of findAll('input[name=by]')) {
    input.value = recallText('name') ?? '';
    input.onchange = () => keepText('name', input.value);
  }
}

export function registerPage() {
  offerName();
  for (const form of findAll('.decision')) {
    form.onsubmit = attempt(async (event) => {
      event.preventDefault();
      const body = new URLSearchParams(new FormData(form, event.submitter));
      await request(address(`/api/v1/register/${event.submitter.dataset.post}`), { method: 'POST', body });
      await go(location.href, false);
    });
    // Enter in a box must not choose between approving and declining.
    form.onkeydown = (event) => {
      if (event.key === 'Enter' && event.target.matches('input') && findAll('button', form).length > 1) event.preventDefault();
    };
  }
  for (const cell of findAll('[data-test]')) {
    cell.replaceChildren(Object.assign(document.createElement('a'), { href: address('/register/record', { id: cell.dataset.test }), textContent: cell.textContent }));
  }
}

document.addEventListener('click', (event) => event.target === find('#log-out') && attempt(async () => {
  await request(address('/logout'), { method: 'POST' });
  location.assign(address('/'));
})());
