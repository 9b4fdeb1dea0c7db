import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { DataError } from '../../base/errors.js';
import { attempt } from '../../base/files/file-errors.js';
import { packagePath } from '../../base/files/package-root.js';
import type { TaggerRecord } from '../../edition/annotate/provenance.js';
import { chooseTreeTagger } from '../../language/tag/select.js';
import type { Settings } from '../make/settings.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { digestOf, type FileState, stateOf } from './file-state.js';

/** Digests of all that goes into an output besides its source. */
export interface Recipe {
  /** The tools and the profile. */
  readonly norm: string;
  /** The tagger, the dictionaries, and the built-in model, whose lexicon also tells glued words apart. */
  readonly tagger: string;
  /** The tools and the lexicon, which gives the codes of the corpus dictionary. */
  readonly segment: string;
  readonly dictionaries: string;
  readonly record: TaggerRecord;
}

const INGREDIENTS = 'ingredients.json';

/** `isDry` leaves OUT as it is. */
export function recipeFor(settings: Settings, out: OutputFolder, isDry = false): Recipe {
  const known = out.readRecord<Record<string, FileState>>(INGREDIENTS) ?? {};
  const states: Record<string, FileState> = {};
  const digestsOf = (files: readonly string[], advice: string): string[] =>
    files.map((file) => {
      const state = stateOf(file, known[file]);
      if (!state) throw new DataError(`no such file; ${advice}`, { file });
      states[file] = state;
      return state.digest;
    });
  const combined = (...parts: string[]): string => digestOf(parts.join()).slice(0, 16);

  const treeTagger = chooseTreeTagger(settings);
  const tools = readFileSync(packagePath('build', 'lib', 'digest'), 'utf8');
  const modelFiles = readdirSync(packagePath('model')).filter((name) => name.endsWith('.bin'));
  const model = combined(
    ...digestsOf(
      modelFiles.sort().map((name) => packagePath('model', name)),
      'install again',
    ),
  );
  const dictionaries = combined(...digestsOf(settings.dictionaries, 'DICT lists DELA dictionaries'));
  const { profile = '' } = settings;
  const profiles = /^(?:tei|wab|)$/.test(profile)
    ? [profile]
    : digestsOf([profile], 'PROFILE is tei, wab or a JSON file');
  const parameters = treeTagger && digestsOf(Object.values(treeTagger), 'install TreeTagger again');
  if (!isDry) attempt(() => out.updateRecord(INGREDIENTS, states));
  return {
    norm: combined(tools, ...profiles),
    tagger: combined(model, dictionaries, ...(parameters ?? [])),
    segment: combined(tools, model),
    dictionaries,
    record: treeTagger
      ? { name: 'TreeTagger', model: `${basename(treeTagger.german)} ${states[treeTagger.german].digest.slice(0, 8)}` }
      : { name: 'builtin', model: `model ${model.slice(0, 8)}` },
  };
}

export function describeTagger({ name, model }: TaggerRecord): string {
  return `${name === 'builtin' ? 'the built-in tagger' : name} (${model})`;
}
