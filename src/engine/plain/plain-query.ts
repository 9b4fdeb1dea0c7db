/** Typed text, resolved against one index: for each word, the tokens that can stand for it. */
import { tokensOf } from '../../language/tokenize/text.js';
import { isOneWord } from '../../language/tokenize/words.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Range } from '../index/string-table.js';
import type { Vocabulary } from '../index/vocabulary.js';
import type { Deadline } from '../query/deadline.js';
import { together } from '../remote/missing.js';
import { isWord, piecesOf } from './letters.js';
import type { TypedText, TypedWord } from './typed-text.js';
import { type Types, WordFinder } from './word-finder.js';
import { keyOf } from './word-keys.js';

/** Tokens in a row that stand for some typed words: one for `Haus`, two for `geht's`, and `z.B.` for `z. B.`. */
export interface Rendering extends Range {
  readonly steps: readonly Types[];
  /** It is the wording, and not another form of the lemma. */
  readonly isSame: boolean;
  /** The step with the fewest tokens. */
  readonly rarest: number;
}

/** Types of which every rendering of a word has one, and the number of their tokens. */
export interface Sign {
  readonly types: readonly number[];
  readonly count: number;
}

export interface Word extends TypedWord {
  readonly renderings: readonly Rendering[];
  /** Of its wording, and of all its forms. */
  readonly same: Sign;
  readonly all: Sign;
  /** Each token of `all` is the word by itself. */
  readonly isSimple: boolean;
  /** The rarer, the heavier. */
  readonly weight: number;
}

export interface PlainQuery {
  readonly typed: string;
  readonly words: readonly Word[];
  /** One of each group of words that stand for the same tokens, the rarest first. */
  readonly distinct: readonly Word[];
  readonly phrases: readonly Range[];
  readonly renderings: readonly Rendering[];
  /** So many words in a row are hardly there by chance, whatever stands between them. */
  readonly isQuotation: boolean;
  /** Whether a sentence may end before this word. */
  mayBreakBefore(word: number): boolean;
}

const QUOTATION_WORDS = 5;
/** So many typed words can be one token, as in `a. a. O.`. */
const MOST_JOINED = 4;
/** A word that the corpus lacks is mostly mistyped, and weighs as one in a thousand sentences does. */
const SHARE_OF_UNKNOWN = 1 / 1000;

/** How the tokenizer splits the word in each language, and last its pieces between all marks. */
function splitsOf(text: string): { splits: string[][]; isSplit: boolean } {
  if (isOneWord(text, 'en')) return { splits: [], isSplit: false };
  const byLanguage = ['de', 'en', 'fr'].map((language) => tokensOf(text, language).map(({ form }) => form));
  const splits = [...byLanguage, piecesOf(text)].map((parts) => parts.filter(isWord));
  const distinct = new Map(splits.filter(({ length }) => length > 1).map((parts) => [parts.map(keyOf).join(), parts]));
  return { splits: [...distinct.values()], isSplit: splits[0].length > 1 };
}

function tokenCount(vocabulary: Vocabulary, types: Iterable<number>): number {
  return together(types, (type) => vocabulary.count(type)).reduce((sum, count) => sum + count, 0);
}

function renderingsAt(words: readonly TypedWord[], from: number, finder: WordFinder, index: CorpusIndex): Rendering[] {
  const { vocabulary } = index;
  const { text, isPrefix, isQuoted } = words[from];
  const rendering = (steps: readonly Types[], isSame: boolean, to = from + 1): Rendering[] => {
    if (steps.some(({ size }) => size === 0)) return [];
    const counts = steps.length > 1 ? together(steps, (step) => tokenCount(vocabulary, step)) : [0];
    return [{ from, to, steps, isSame, rarest: counts.indexOf(Math.min(...counts)) }];
  };
  const { splits, isSplit } = splitsOf(text);
  const whole = (): Rendering[] => {
    if (isPrefix) return rendering([finder.starting(text)], true);
    const { same, all } = finder.find(text, isQuoted, isSplit);
    return [...rendering([same], true), ...(all.size > same.size ? rendering([all], false) : [])];
  };
  const split = (parts: readonly string[]): Rendering[] => {
    const typesOf = (part: string, at: number): Types =>
      isPrefix && at === parts.length - 1 ? finder.starting(part) : finder.find(part, true).same;
    return rendering(
      together(parts.entries(), ([at, part]) => typesOf(part, at)),
      true,
    );
  };
  const joined = (to: number): Rendering[] => {
    const texts = words.slice(from, to).map((word) => word.text);
    const keys = (text: string): string => piecesOf(text).map(keyOf).join();
    const pieces = keys(texts.join(' '));
    const types = finder.written(texts.join(' ')).filter((type) => keys(vocabulary.form(type)) === pieces);
    return rendering([new Set(types)], true, to);
  };
  const ends: number[] = [];
  for (let to = from + 2; to <= words.length && (to - from <= MOST_JOINED || !/\s/.test(words[to - 1].before)); to++) {
    if (to - from <= 8 * MOST_JOINED) ends.push(to);
  }
  const jobs = [whole, ...splits.map((parts) => () => split(parts)), ...ends.map((to) => () => joined(to))];
  return together(jobs, (job) => job()).flat();
}

export function resolveTyped(index: CorpusIndex, typed: TypedText, deadline: Deadline): PlainQuery {
  const { vocabulary, sentenceCount } = index;
  const finder = new WordFinder(index, deadline);
  const renderings = together(typed.words.keys(), (at) => renderingsAt(typed.words, at, finder, index)).flat();
  const signOf = (own: readonly Rendering[]): Sign => {
    const types = [...new Set(own.flatMap(({ steps, rarest }) => [...steps[rarest]]))];
    return { types, count: tokenCount(vocabulary, types) };
  };
  const words = together(typed.words.entries(), ([at, word]): Word => {
    const own = renderings.filter(({ from, to }) => from <= at && at < to);
    const [same, all] = together([own.filter(({ isSame }) => isSame), own], signOf);
    const count = all.count || Math.max(1, sentenceCount * SHARE_OF_UNKNOWN);
    const isSimple = own.every(({ steps }) => steps.length === 1);
    return { ...word, renderings: own, same, all, isSimple, weight: Math.log(2 + sentenceCount / count) };
  });
  const distinct = [...new Map(words.map((word) => [word.all.types.toSorted((a, b) => a - b).join(), word])).values()];
  distinct.sort((a, b) => a.all.count - b.all.count);
  const isQuotation = words.length >= QUOTATION_WORDS;
  const mayBreakBefore = (word: number): boolean => isQuotation || /[.!?…:;]/.test(words[word].before);
  return { typed: typed.text, words, distinct, phrases: typed.phrases, renderings, isQuotation, mayBreakBefore };
}
