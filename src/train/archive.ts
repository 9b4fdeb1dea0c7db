import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { DataError } from '../base/errors.js';
import { explainFileError } from '../base/files/file-errors.js';
import { readText } from '../base/files/text-file.js';

function unpack(archive: string, program: string, options: readonly string[]): Buffer {
  try {
    statSync(archive);
  } catch (error) {
    throw explainFileError(error, archive);
  }
  try {
    return execFileSync(program, [...options, resolve(archive)], { stdio: 'pipe', maxBuffer: 2 ** 29 });
  } catch {
    throw new DataError(`${program} could not unpack this archive; it needs xz, and an undamaged file`, {
      file: archive,
    });
  }
}

/** The text of `NAME.xz`. */
export const unpackedText = (archive: string): string => new TextDecoder().decode(unpack(archive, 'xz', ['-dc']));

/** The name and text of each file with this extension in the folder that `NAME.tar.xz` holds, in order of name. */
export function* archivedTexts(archive: string, extension: string): Generator<[string, string]> {
  const scratch = mkdtempSync(join(tmpdir(), 'wf-train-'));
  try {
    unpack(archive, 'tar', ['-C', scratch, '-xf']);
    const folder = join(scratch, basename(archive, '.tar.xz'));
    for (const name of readdirSync(folder).sort()) {
      if (name.endsWith(extension)) yield [name, readText(join(folder, name))];
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
