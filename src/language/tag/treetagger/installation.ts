import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { DataError } from '../../../base/errors.js';

/** Absolute paths of the program and its parameter files. */
export interface TreeTaggerInstallation {
  readonly program: string;
  readonly german: string;
  readonly english?: string;
}

export interface TreeTaggerSettings {
  /** The value of TREETAGGER_HOME. */
  readonly home?: string;
  /** The value of TREETAGGER_PAR. */
  readonly parameters?: string;
}

function isUsable(path: string, mode: number): boolean {
  try {
    accessSync(path, mode);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findProgram(home: string | undefined): string | undefined {
  if (!home) {
    const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => folder !== '');
    return folders.map((folder) => resolve(folder, 'tree-tagger')).find((path) => isUsable(path, constants.X_OK));
  }
  const program = resolve(home, 'bin', 'tree-tagger');
  if (isUsable(program, constants.X_OK)) return program;
  throw new DataError(
    `TREETAGGER_HOME is ${home}, but ${program} is not a program that can be run. ` +
      'Set it to the folder that holds bin/ and lib/, or use TAGGER=builtin',
  );
}

/** Where both exist, the file without `-utf8` may be an older one for Latin-1. */
function findParameters(home: string, language: string): string | undefined {
  const paths = [`${language}-utf8.par`, `${language}.par`].map((name) => join(home, 'lib', name));
  return paths.find((path) => isUsable(path, constants.R_OK));
}

/** TreeTagger as configured, or as found on PATH with German parameters. A setting that is wrong is an error. */
export function findTreeTagger({ home, parameters }: TreeTaggerSettings = {}): TreeTaggerInstallation | undefined {
  if (parameters && !isUsable(parameters, constants.R_OK)) {
    throw new DataError(`TREETAGGER_PAR is ${parameters}, which is not a readable file. Set it to a German .par file`);
  }
  const program = findProgram(home);
  if (program === undefined) {
    if (!parameters) return undefined;
    throw new DataError('TREETAGGER_PAR is set, but tree-tagger is not on PATH. Set TREETAGGER_HOME to its folder');
  }
  const root = home ? resolve(home) : dirname(dirname(realpathSync(program)));
  const german = parameters ? resolve(parameters) : findParameters(root, 'german');
  if (german === undefined) {
    if (!home) return undefined;
    throw new DataError(
      `${join(root, 'lib', 'german.par')} is missing. Install TreeTagger's German parameters there, or set TREETAGGER_PAR`,
    );
  }
  const english = findParameters(root, 'english');
  return english === undefined ? { program, german } : { program, german, english };
}
