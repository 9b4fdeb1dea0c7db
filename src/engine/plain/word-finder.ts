/** From a typed word to the types that it stands for. */
import { host } from '../../base/host.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Columns } from '../index/string-table.js';
import { lemmaCandidates, type Vocabulary } from '../index/vocabulary.js';
import type { Deadline } from '../query/deadline.js';
import { together } from '../remote/missing.js';
import { plainColumns } from './columns.js';
import { isWord } from './letters.js';
import { CODES_PER_FENCE, KINDS, TABLES } from './sections.js';
import { bareKeyOf, codeOf, codesFrom, keyOf, startsWithKey } from './word-keys.js';

export type Types = ReadonlySet<number>;

export interface WordTypes {
  /** The word as typed, in any spelling. */
  readonly same: Types;
  /** Also the other forms of its lemmas. */
  readonly all: Types;
}

interface Entry {
  readonly table: (typeof TABLES)[number];
  readonly id: number;
  readonly text: string;
}

/** A lemma that fewer of a form's tokens have is the tagger's slip, and would bring in all forms of another word. */
const LEAST_SHARE = 0.01;
/** What taggers write for numbers and for words that they do not know. */
const NO_LEMMA = /^(?:@.*@|<.*>|UNKNOWN|unknown)$/;

const isCapital = (word: string): boolean => word[0] !== word[0]?.toLowerCase();

export class WordFinder {
  private readonly vocabulary: Vocabulary;
  private readonly columns: Columns;
  private readonly known = new Map<number, Entry[]>();

  constructor(
    index: CorpusIndex,
    private readonly deadline: Deadline,
  ) {
    this.vocabulary = index.vocabulary;
    this.columns = plainColumns(index);
  }

  /** The types whose form has the word's key. */
  written(word: string): number[] {
    return this.typesOf(this.alike(word, keyOf).filter(({ table }) => table === 'forms'));
  }

  /** The types whose form, as it is or as it is spelled today, starts with these letters. */
  starting(letters: string): Types {
    const near = this.between(...codesFrom(host.encode(letters)), false);
    const [key, bare] = [keyOf(letters), bareKeyOf(letters)];
    const exact = near.filter(({ text }) => startsWithKey(text, key));
    return new Set(
      this.typesOf(exact.length > 0 ? exact : near.filter(({ text }) => bareKeyOf(text).startsWith(bare))),
    );
  }

  /** `isSplit` says that the corpus would have the word as several tokens, whose lemmas are not the word's. */
  find(word: string, isQuoted: boolean, isSplit = false): WordTypes {
    const found = this.findBy(word, keyOf, isQuoted, isSplit);
    return found.all.size > 0 ? found : this.findBy(word, bareKeyOf, isQuoted, isSplit);
  }

  private findBy(word: string, key: typeof keyOf, isQuoted: boolean, isSplit: boolean): WordTypes {
    const entries = this.alike(word, key);
    const own = this.typesOf(entries.filter(({ table }) => table !== 'lemmas'));
    const behind =
      own.length === 0 && key === keyOf && !isSplit && !/\d/.test(word) ? host.wordsBehind(word) : undefined;
    const spellings = behind ? [behind.spelling] : this.spellingsOf(own);
    const respelled = together(spellings, (spelling) => this.alike(spelling, keyOf)).flat();
    const same = new Set([...own, ...this.typesOf(respelled.filter(({ table }) => table !== 'lemmas'))]);
    if (isQuoted) return { same, all: same };
    const inflected = isSplit ? own.filter((type) => /['’]/.test(this.vocabulary.form(type))) : [...same];
    const lemmas = together(new Set([...this.lemmasOf(inflected), ...(behind?.lemmas ?? [])]), (lemma) =>
      this.alike(lemma, keyOf).filter(({ text }) => isCapital(text) === isCapital(lemma)),
    );
    const others = this.typesOf([...entries, ...lemmas.flat()].filter(({ table }) => table === 'lemmas'));
    return { same, all: new Set([...same, ...others]) };
  }

  /** How these types are spelled today, where that is not their form. */
  private spellingsOf(types: readonly number[]): string[] {
    const { norms, typeNorms } = this.vocabulary;
    return [...new Set(together(types, (type) => norms.at(typeNorms.at(type))))];
  }

  private lemmasOf(types: readonly number[]): string[] {
    const { vocabulary } = this;
    together([vocabulary.typeForms, vocabulary.postingStarts, vocabulary.typeLemmas], (column) =>
      together(types, (type) => column.at(type)),
    );
    const rows = together(types, (type) => ({
      form: vocabulary.typeForms.at(type),
      count: vocabulary.count(type),
      lemma: vocabulary.lemma(type) ?? '',
    }));
    const tokensOf = (test: (row: (typeof rows)[number]) => boolean): number =>
      rows.reduce((sum, row) => sum + (test(row) ? row.count : 0), 0);
    const usual = rows.filter(
      ({ form, lemma }) =>
        tokensOf((row) => row.form === form && row.lemma === lemma) >=
        LEAST_SHARE * tokensOf((row) => row.form === form),
    );
    return usual
      .flatMap(({ lemma }) => lemmaCandidates(lemma))
      .filter((lemma) => isWord(lemma) && !NO_LEMMA.test(lemma));
  }

  private typesOf(entries: readonly Entry[]): number[] {
    const { vocabulary } = this;
    return together(entries, ({ table, id }) => {
      if (table === 'lemmas') return [...vocabulary.typesOfLemmaId(id)];
      if (table === 'norms') return [...vocabulary.typesOfNormId(id)];
      const { from, to } = vocabulary.typesOfFormId(id);
      return Array.from({ length: to - from }, (_, at) => from + at);
    }).flat();
  }

  private alike(word: string, key: typeof keyOf): Entry[] {
    const [code, wanted] = [codeOf(host.encode(word)) >>> 0, key(word)];
    // Punctuation has the code of the empty word.
    if (wanted === '') return [];
    const entries = this.known.get(code) ?? this.between(code, code, true);
    this.known.set(code, entries);
    return entries.filter(({ text }) => key(text) === wanted);
  }

  /** The strings whose code lies between these two. A lemma `a|b` is given as `a` and as `b`. */
  private between(lowest: number, highest: number, withLemmas: boolean): Entry[] {
    const [fences, codes, entries] = ['fences', 'codes', 'entries'].map((name) => this.columns(`keys.${name}`));
    const rank = (code: number): number => {
      const block = fences.rank(code);
      const [from, to] = [Math.max(0, block - 1) * CODES_PER_FENCE, Math.min(block * CODES_PER_FENCE, codes.length)];
      return codes.rank(code, from, to);
    };
    const [from, to] = together([lowest, highest + 1], rank);
    this.deadline.spend(50 * (to - from));
    return together(entries.range(from, to).subarray(from, to), (entry): Entry[] => {
      const [table, id] = [TABLES[entry % KINDS], Math.floor(entry / KINDS)];
      if (table !== 'lemmas') return [{ table, id, text: this.vocabulary[table].at(id) }];
      return withLemmas ? lemmaCandidates(this.vocabulary.lemmas.at(id)).map((text) => ({ table, id, text })) : [];
    }).flat();
  }
}
