import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, normalize, relative, resolve } from 'node:path';
import type { TaggerSettings } from '../../language/tag/select.js';
import { digestOf } from '../state/file-state.js';

/** The Makefile's variables. Paths are as the user gave them, so that messages can repeat them. */
export interface Settings extends TaggerSettings {
  readonly corpus: string;
  readonly glob: string;
  readonly out: string;
  readonly queries: string;
  readonly dictionaries: readonly string[];
  readonly profile: string | undefined;
  /** Absent unless CORRECTIONS is set: then the file must exist. */
  readonly corrections: string | undefined;
}

/** Some shells leave the tilde in `CORPUS=~/texts` as it is. */
function withHome(path: string): string {
  return path.startsWith('~/') ? join(homedir(), path.slice(2)) : path;
}

/** `build/texts` for the folder `texts`; a folder further away also gets a digest of its path. */
function defaultOut(corpus: string): string {
  const path = relative('.', corpus);
  const isPlain = /^[^/]+$/.test(path) && !/^(?:bin|lib|types|\.\.)$/.test(path);
  return join('build', isPlain ? path : `${basename(resolve(corpus))}-${digestOf(path).slice(0, 6)}`);
}

/** Splits a list at its spaces, except where they are part of the name of a file that exists. */
function pathsIn(list: string): string[] {
  const words = list.split(/\s+/).filter(Boolean);
  const paths: string[] = [];
  while (words.length > 0) {
    let count = words.length;
    while (count > 1 && !existsSync(withHome(words.slice(0, count).join(' ')))) count--;
    paths.push(withHome(words.splice(0, count).join(' ')));
  }
  return paths;
}

export const correctionsFile = ({ corrections, corpus }: Settings): string =>
  corrections ?? join(corpus, 'corrections.tsv');

/** Reads the variables as the Makefile exports them. */
export function settingsFrom(environment: NodeJS.ProcessEnv): Settings {
  const path = (name: string): string | undefined => (environment[name] ? withHome(environment[name]) : undefined);
  const corpus = normalize(path('WF_CORPUS') ?? 'corpus');
  const out = normalize(path('WF_OUT') ?? defaultOut(corpus));
  return {
    corpus,
    out,
    glob: environment.WF_GLOB || '**/*.xml',
    queries: path('WF_QUERIES') ?? join(corpus, 'queries'),
    dictionaries: pathsIn(environment.WF_DICT ?? ''),
    profile: path('WF_PROFILE'),
    corrections: path('WF_CORRECTIONS'),
    tagger: environment.WF_TAGGER,
    home: path('TREETAGGER_HOME'),
    parameters: path('TREETAGGER_PAR'),
  };
}
