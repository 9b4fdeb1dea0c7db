/** Files that hold an item a line: queries, and the names of files. */
import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { DataError } from '../errors.js';
import type { Line } from './lines.js';
import { readText } from './text-file.js';

/** The lines that are neither blank nor a `#` comment, trimmed. */
export function readItems(file: string): Line[] {
  const lines = readText(file).split('\n');
  return lines
    .map((text, at) => ({ text: text.trim(), file, line: at + 1 }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'));
}

/** Text is read as NFC, but a name on disk may be decomposed, as macOS writes it. */
export function existingSpelling(path: string): string | undefined {
  const name = path.lastIndexOf('/') + 1;
  return [path, path.slice(0, name) + path.slice(name).normalize('NFD'), path.normalize('NFD')].find(existsSync);
}

/** The absolute path with links resolved, or `file` itself if it is not there. */
export function realName(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    return file;
  }
}

/** The files that `list` names. A relative name is looked for in the current folder, and then beside the list. */
export function readFileList(list: string): string[] {
  const files = readItems(list).map(({ text, line }) => {
    const found =
      existingSpelling(text) ?? (isAbsolute(text) ? undefined : existingSpelling(join(dirname(list), text)));
    if (found === undefined) throw new DataError(`there is no file ${JSON.stringify(text)}`, { file: list, line });
    return found;
  });
  if (files.length === 0) throw new DataError('the list names no file', { file: list });
  return files;
}
