import { DataError, UsageError } from '../../base/errors.js';
import type { WordTypes } from '../../base/text/word-types.js';
import type { Analysis, Feed, Tagger, TagRequest, UserWord } from './tagger.js';
import { findTreeTagger, type TreeTaggerInstallation, type TreeTaggerSettings } from './treetagger/installation.js';

export interface TaggerSettings extends TreeTaggerSettings {
  /** `treetagger`, `builtin`, or by default `auto`: TreeTagger where it is configured. */
  readonly tagger?: string;
  /** The paths of the user's DELA dictionaries. */
  readonly dictionaries?: readonly string[];
}

/** The TreeTagger that the settings ask for, or `undefined` for the built-in tagger. */
export function chooseTreeTagger(settings: TaggerSettings): TreeTaggerInstallation | undefined {
  const choice = settings.tagger || 'auto';
  if (choice === 'builtin') return undefined;
  if (choice !== 'auto' && choice !== 'treetagger') {
    throw new UsageError(`there is no tagger "${choice}"; choose treetagger, builtin or auto`);
  }
  const installation = findTreeTagger(settings);
  if (installation || choice === 'auto') return installation;
  throw new DataError(
    'TreeTagger was asked for, but not found. Set TREETAGGER_HOME to the folder with bin/tree-tagger and ' +
      'lib/german.par (see docs/treetagger.md), or use TAGGER=builtin',
  );
}

async function userWords({ dictionaries = [] }: TaggerSettings): Promise<UserWord[]> {
  if (dictionaries.length === 0) return [];
  const [{ loadDictionaries }, { userWordsOf }] = await Promise.all([
    import('../dela/load.js'),
    import('./user-words.js'),
  ]);
  return userWordsOf(loadDictionaries(dictionaries));
}

function foreignAnalysis(form: string, settled: string | undefined): Analysis {
  const punctuation = /^[.!?;:]+$/.test(form) ? '$.' : form === ',' ? '$,' : '$(';
  const tag = settled ?? (/\p{L}/u.test(form) ? 'FM' : /\p{N}/u.test(form) ? 'CARD' : punctuation);
  return { tag, lemma: form, guessed: false };
}

const FOREIGN: Tagger = {
  tag: async (requests) =>
    requests.map(({ forms, settled }) => forms.map((form, at) => foreignAnalysis(form, settled?.[at]))),
  close: async () => {},
};

const TREETAGGER_BATCH = 200_000;
/** The built-in tagger must bring its tables back into the cache for each call. */
const BUILTIN_BATCH = 60_000;

/** Hands each request to the tagger of its language, which is loaded when it is first needed. */
class LanguageRouter implements Tagger {
  private readonly taggers = new Map<string, Promise<Tagger>>();

  constructor(
    readonly batchLength: number,
    private readonly open: (language: string) => Promise<Tagger>,
  ) {}

  async tag(requests: readonly TagRequest[]): Promise<Analysis[][]> {
    const languages = new Set<string>();
    for (const { language } of requests) languages.add(language);
    if (languages.size === 1) return (await this.taggerFor(requests[0].language)).tag(requests);
    const results: Analysis[][] = new Array(requests.length);
    for (const language of languages) {
      const indices = [...requests.keys()].filter((at) => requests[at].language === language);
      const analyses = await (await this.taggerFor(language)).tag(indices.map((at) => requests[at]));
      for (const [position, at] of indices.entries()) results[at] = analyses[position];
    }
    return results;
  }

  async tagLines(lines: Uint8Array, language: string): Promise<Uint8Array | undefined> {
    return (await this.taggerFor(language)).tagLines?.(lines, language);
  }

  async tagTokens(language: string, types: WordTypes, feed: Feed): Promise<Uint32Array | undefined> {
    return (await this.taggerFor(language)).tagTokens?.(language, types, feed);
  }

  async close(): Promise<void> {
    for (const opened of await Promise.allSettled(this.taggers.values())) {
      if (opened.status === 'fulfilled') await opened.value.close();
    }
  }

  private taggerFor(language: string): Promise<Tagger> {
    const tagger = this.taggers.get(language) ?? this.open(language);
    this.taggers.set(language, tagger);
    return tagger;
  }
}

/** One tagger for all languages: German and English get real tags, others FM. */
export async function openTagger(settings: TaggerSettings = {}): Promise<Tagger> {
  const installation = chooseTreeTagger(settings);
  return new LanguageRouter(installation ? TREETAGGER_BATCH : BUILTIN_BATCH, async (language) => {
    if (language !== 'de' && language !== 'en') return FOREIGN;
    const words = language === 'de' ? await userWords(settings) : [];
    const parameters = language === 'de' ? installation?.german : installation?.english;
    if (installation && parameters) {
      return (await import('./treetagger/tagger.js')).openTreeTagger(installation.program, parameters, words);
    }
    if (language === 'en') return (await import('./english.js')).openEnglishTagger();
    return (await import('./builtin/index.js')).openBuiltinTagger(words);
  });
}
