import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { packagePath } from '../../src/base/files/package-root.js';
import { folderWith } from './temporary.js';

export { folderWith };

export const dataPath = (...parts) => packagePath('..', 'shared', 'data', ...parts);

/** Declares a test that needs the public corpora, and is skipped where they are absent. */
export function dataTest(title, body) {
  if (existsSync(dataPath())) test.serial(title, body);
  else test.skip(`${title} (needs ../shared/data)`, body);
}

/** Unpacks `editions/NAME.tar.xz` into a temporary folder and gives the folder of its files. */
export function unpackEdition(name) {
  const folder = folderWith();
  execFileSync('tar', ['-xf', dataPath('editions', `${name}.tar.xz`), '-C', folder]);
  return join(folder, name);
}
