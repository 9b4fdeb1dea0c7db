/** The library: open an index or read files, search them, and tag text. What a call does not need is not loaded. */
import { Corpus } from '../engine/corpus.js';
import type { Dictionary } from '../language/dela/dictionary.js';
import type { TaggedToken } from '../language/tag/paragraphs.js';
import { openIndex } from './open-index.js';
import type { TaggingOptions } from './tagging.js';
import '../base/files/node-host.js';
import './host-morphology.js';
import type { Tagger } from '../language/tag/tagger.js';

export { DataError, UsageError } from '../base/errors.js';
export type { QueryOptions } from '../engine/corpus.js';
export { DeadlineError, QueryError } from '../engine/query/query-error.js';
export type { Hit, HitToken, Search, SearchedWord } from '../engine/search/types.js';
export type { SimilarOptions, SimilarPassage } from '../engine/similar/similar.js';
export type { TaggedToken } from '../language/tag/paragraphs.js';
export type { Analysis, Tagger, TagRequest } from '../language/tag/tagger.js';
export type { TaggingOptions } from './tagging.js';
export { Corpus };

export interface CorpusOptions {
  /** DELA files. */
  readonly dictionaries?: readonly string[];
  /** Hears of each dictionary line that was skipped. */
  readonly warn?: (message: string) => void;
}

export interface ReadingOptions extends CorpusOptions, TaggingOptions {
  /** For untagged files: `tei`, `wab` or the path of a profile. By default it is detected. */
  readonly profile?: string;
}

async function dictionaryFor({ dictionaries = [], warn }: CorpusOptions): Promise<Dictionary | undefined> {
  if (dictionaries.length === 0) return undefined;
  return (await import('../language/dela/load.js')).loadDictionaries(dictionaries, { warn });
}

/** Opens the index that `make index` wrote. Only the parts that a search needs are read. */
export async function openCorpus(index: string, options: CorpusOptions = {}): Promise<Corpus> {
  const dictionary = await dictionaryFor(options);
  return new Corpus(openIndex(index), dictionary);
}

/** Indexes files in memory. Those that are not tagged yet are tagged on the way. */
export async function readCorpus(files: readonly string[], options: ReadingOptions = {}): Promise<Corpus> {
  const dictionary = await dictionaryFor(options);
  const { indexFiles } = await import('./index-files.js');
  return new Corpus(await indexFiles(files, options), dictionary);
}

/** A tagger for text that is split into tokens already. Close it when done. */
export async function openTagger(options: CorpusOptions & TaggingOptions = {}): Promise<Tagger> {
  // Only so that a missing file or a bad line is reported at once.
  await dictionaryFor(options);
  return (await import('./tagging.js')).taggerFor(options);
}

/** Splits plain text into sentences and tokens, and tags them. A blank line ends a paragraph. */
export async function tagText(
  text: string,
  options: CorpusOptions & TaggingOptions & { readonly language?: string } = {},
): Promise<TaggedToken[][]> {
  const { tagParagraphs } = await import('../language/tag/paragraphs.js');
  const tagger = await openTagger(options);
  try {
    return await tagParagraphs(tagger, text.split(/\n\s*\n/), options.language ?? 'de', 'the text');
  } finally {
    await tagger.close();
  }
}
