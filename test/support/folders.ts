import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import test from 'ava';
import { packagePath } from '../../src/io/package-root.js';

const made = [];
process.on('exit', () => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** A temporary folder holding the given files, removed when the test file ends. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'wf-test-')));
  made.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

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
