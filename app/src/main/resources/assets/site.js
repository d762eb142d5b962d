import { start } from './shell.js';
import { checkPage, followHistory } from './check.js';
import { formPage } from './form.js';
import { registerPage } from './register.js';
import { trainPage } from './train.js';

start(
  { check: checkPage, submit: checkPage, form: formPage, train: trainPage, today: registerPage, lots: registerPage, tests: registerPage },
  { check: followHistory });
