// The files that this tab has loaded, and the options that they are read with. The server keeps nothing.
import { keepFiles, keepText, recallFiles, recallText } from './kept.js';

export let files = await recallFiles();
export let options = recallText('options') ?? {};

/** Tells one set of files from the next. */
export const version = () => recallText('files');

/** The files with some more. One with a name already there is its newer version. */
export const joined = (added) => [...files.filter((old) => !added.some((file) => file.name === old.name)), ...added];

export async function setFiles(chosen) {
  files = chosen;
  await keepFiles(files);
}

export function setOptions(chosen) {
  options = chosen;
  keepText('options', options);
}
