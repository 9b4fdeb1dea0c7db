import type { GraphAccess } from '../../base/host.js';
import type { Reading } from '../../base/text/document.js';
import type { Layer, Period } from '../../base/text/fields.js';
import type { Dictionary } from '../../language/dela/dictionary.js';
import type { Range } from '../index/string-table.js';

export type MatchStrategy = 'longest' | 'shortest' | 'all';

export const SYNTAXES = ['wf', 'plain', 'cql'] as const;
export type Syntax = (typeof SYNTAXES)[number];

export type { GraphAccess };

/** Which tokens are searched. All that is given must hold. */
export interface Scope {
  /** A glob on the document's name. Without a `/`, it is tried on the name's last part too. */
  readonly doc?: string;
  /** Ids from `CorpusIndex.documents`. */
  readonly documents?: readonly number[];
  /** Years, both included, that the text's period overlaps. Undated sentences are then left out. */
  readonly from?: number;
  readonly to?: number;
  /** Each `FIELD=VALUE` or `FIELD!=VALUE`. The values of one field are alternatives. */
  readonly where?: readonly string[];
  /** Every token of a hit lies inside an element of this name or selector, such as `note[type=commentary]`. */
  readonly within?: string | readonly string[];
  /** No token of a hit does. */
  readonly outside?: string | readonly string[];
  /** Sentence numbers of the index. */
  readonly sentences?: Range;
  /** Share `index` (from 0) of `count` equal ones. The parts' hits, one part after the other, are all the hits. */
  readonly part?: { readonly index: number; readonly count: number };
}

export interface SearchOptions extends Scope {
  /** `wf` by default. */
  readonly syntax?: Syntax;
  /** `longest` by default. */
  readonly match?: MatchStrategy;
  /** `all` by default. */
  readonly readings?: 'all' | 'main';
  /** The habits of WiTTFind's search box: `Kr*`, `*` for one word, `a / b`. */
  readonly wildcards?: boolean;
  /** The most hits to give; 0 or absent for all. */
  readonly max?: number;
  /** Hits to pass over first. */
  readonly offset?: number;
  /** The user's dictionaries, from `loadDictionaries`. The corpus's own readings are in the index. */
  readonly dictionary?: Dictionary;
  /** Adds `readings` to each token of a hit. */
  readonly dictionaryReadings?: boolean;
  /** By default paths are relative to the current folder, and unconfined. With `false`, subgraphs are refused. */
  readonly graphs?: GraphAccess | false;
  /** A time as `Date.now()` gives it, after which the search throws a `DeadlineError`. */
  readonly deadline?: number;
}

/** A hit as plain numbers, which can be sorted, sampled or sent to another thread before it is described. */
export interface Match {
  /** The sentence's number in the index. */
  readonly sentence: number;
  /** The positions of the first and the last token. In a sentence with branches, not all between them are matched. */
  readonly first: number;
  readonly last: number;
}

export interface HitToken {
  readonly form: string;
  /** Null where the tagger knew none. */
  readonly lemma: string | null;
  readonly tag: string;
  readonly highlight: boolean;
  /** Its index among the tokens of all the sentence's readings, from 0. */
  readonly index: number;
  /** Whether a space precedes it in the hit's text. */
  readonly spaceBefore: boolean;
  /** Today's spelling. */
  readonly norm: string;
  /** DELA lines, with the option `dictionaryReadings`. */
  readonly readings?: readonly string[];
}

/** The words as typed in a row, all of them in any order, or only most of them. */
export type Fit = 'wording' | 'words' | 'near';

/** One line of the `jsonl` format. `left + match + right` is the text of one path through the sentence, unless that is cut. */
export interface Hit {
  /** The tagged file. */
  readonly file: string;
  /** The citation. */
  readonly sentence: string;
  readonly page: string | null;
  readonly date: string | null;
  /** Ends with the space before the match, if there is one. */
  readonly left: string;
  readonly match: string;
  /** Starts with the space after the match, if there is one. */
  readonly right: string;
  readonly tokens: readonly HitToken[];
  /** The source's path relative to the corpus. */
  readonly document: string;
  readonly title: string | null;
  readonly author: string | null;
  readonly facsimile: string | null;
  /** The reading that the hit needs. */
  readonly reading: Reading;
  /** The sentence's number in its document, from 1. */
  readonly sentenceNumber: number;
  /** The labels that each field has at the first token, without `mentions`. `witness` has those that have the match. */
  readonly fields: Readonly<Record<string, readonly string[]>>;
  /** Null in an index of format 1, which does not know. Commentary has neither the text's author nor its date. */
  readonly layer: Layer | null;
  readonly period: Period | null;
  /** The edition's own nearest name for the place. */
  readonly anchor: string | null;
  /** The place on the edition's own website. */
  readonly link: string | null;
  /** In plain search. */
  readonly fit?: Fit;
}

/** A word of a plain search. */
export interface SearchedWord {
  readonly typed: string;
  /** The forms that stand for it in the corpus, commonest first. */
  readonly forms: readonly string[];
}

/** A query that is ready to run. Hits are found as they are asked for: in corpus order, or for plain words best first. */
export interface Search {
  /** Unknown tags, codes and elements, each with the nearest known one. */
  readonly warnings: readonly string[];
  /** The absolute paths of the subgraph files that the query uses. */
  readonly graphFiles: readonly string[];
  /** The number of hits, whatever `max` and `offset` are. */
  count(): number;
  /** Those that are counted. */
  matches(): Iterable<Match>;
  /** For tallies: as many matches in the same sentences, but in no order, where that is less work. */
  readonly counted?: () => Iterable<Match>;
  /** Places with only most of some plain words, to be listed after the matches. `offset` and `max` count through both. */
  near?(): Match[];
  /** Describes the matches, and then the near ones. */
  hits(): Iterable<Hit>;
  /** In plain search. None where the text was taken for a citation. */
  words?(): SearchedWord[];
  /** The positions of a match's highlighted tokens, from a search that knows them without describing it. */
  highlighted?(match: Match): number[];
  /** The positions of a match's tokens. */
  positions(match: Match): number[];
  describe(match: Match): Hit;
}
