import { start } from './shell.js';
import { checkPage, followHistory } from './check.js';
import { formPage } from './form.js';
import { trainPage } from './train.js';

start({ check: checkPage, form: formPage, train: trainPage }, { check: followHistory });
