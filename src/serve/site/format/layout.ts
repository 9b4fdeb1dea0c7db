/** Which of a site's files holds what; see docs/site.md. */
import type { IndexMemory } from '../../../engine/index/corpus-index.js';

/** `site.json`, the one file that says which version is online. Paths are relative to it. */
export interface Version {
  readonly worker: string;
  readonly root: string;
  /** The folder of the other data files. */
  readonly data: string;
  /** RE2JS, and its hash as `fetch` checks it. */
  readonly regex: { readonly path: string; readonly integrity: string };
}

export const VERSION_FILE = 'site.json';

export interface SectionLayout {
  readonly name: string;
  readonly width: 1 | 2 | 4;
  readonly length: number;
  /** It is halved so often to give its pieces. */
  readonly depth: number;
  /** If it is also there as one file, about the kilobytes of that. */
  readonly whole?: number;
}

/** The notes of the file that is fetched first. Its parts are the small sections, and where the pieces of others start. */
export interface Root {
  readonly index: Omit<IndexMemory, 'sections'>;
  readonly sections: readonly SectionLayout[];
  /** The tokens in an excerpt. */
  readonly excerptLength: number;
  /** The commonest words, which no excerpt repeats: their types, commonest first, and their strings. */
  readonly commonTypes: readonly number[];
  readonly commonWords: readonly string[];
  readonly title?: string;
  readonly dictionaryCount: number;
  /** A folder for subgraphs was given. */
  readonly hasGraphs: boolean;
  /** The questions that were answered when the site was made, as `questionKey` gives them. */
  readonly prepared: readonly string[];
}

/** The section whose pieces also hold all that their words lead to. */
export const KEYS = 'keys.codes';

/** The sections that a site has beside those of its index. */
export const OWN_SECTIONS = {
  graphs: 'site.graphs',
  dictionary: (number: number): string => `site.dictionary.${number}`,
  answer: (number: number): string => `site.answer.${number}`,
  /** Set for the tokens that do not count as words, which are the fewer. */
  uncounted: (punct: boolean): string => (punct ? 'site.variantBits' : 'site.noWordBits'),
  /** For each posting, how many tokens right before it have no letter or digit, whatever their tag; at most 255. */
  marksBefore: 'site.marksBefore',
  lexicon: 'site.lexicon',
  parses: 'site.parses',
};

/**
 * Where the pieces of a section start, and its last index. These are the places that a binary search visits first, so
 * with their values from the root it needs one piece. A piece also holds the first value of the next.
 */
export function cutsOf({ length, depth }: SectionLayout): number[] {
  const within = (from: number, to: number, levels: number): number[] => {
    const middle = (from + to) >>> 1;
    if (levels === 0 || from >= to) return [];
    return [...within(from, middle, levels - 1), middle, ...within(middle + 1, to, levels - 1)];
  };
  return [0, ...within(0, length - 1, depth), length - 1];
}

/** A search for a value asks for a stretch of so many unknown ones at once. In a longer one it goes on halving. */
export const SHORT_STRETCH = 1 << 12;

/** The text of a table of strings lies in the pieces of its starts. */
export const startsOfText = (name: string): string => name.replace(/\.text$/, '.starts');

export function pieceName(section: number, { name }: SectionLayout, piece: number | 'all'): string {
  return `${section}-${name.replace(/\W+/g, '-').slice(0, 40)}-${piece}.bin`;
}

export const EXCERPT = 'text-';
export const excerptName = (excerpt: number): string => `${EXCERPT}${excerpt}.bin`;

export const ROOT_NAME = 'root';

/** The same for equal questions, whatever the order of their parameters. */
export const questionKey = (route: string, asked: object): string =>
  JSON.stringify([route, ...Object.entries(asked).sort(([a], [b]) => (a < b ? -1 : 1))]);
