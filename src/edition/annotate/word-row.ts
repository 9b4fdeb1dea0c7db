import type { Reading, Witnesses } from '../../base/text/document.js';
import type { Analysis } from '../../language/tag/tagger.js';
import type { SpacedForms } from '../../language/tokenize/sentences.js';
import type { Setting } from './flow.js';
import type { LanguageSetting } from './language.js';
import type { Mark, Range } from './portion.js';

/** A token while it is being annotated. */
export interface Word extends LanguageSetting {
  readonly form: string;
  /** Its characters in the portion; once it is placed, the ranges of its `w` elements. */
  spans: readonly Range[];
  spaceBefore: boolean;
  reading: Reading;
  witnesses: Witnesses | undefined;
  /** Whether words are lost before it. */
  isAfterGap: boolean;
  /** Whether it lies beside the main reading of its own flow. */
  isBeside: boolean;
  readonly settled: string | undefined;
  /** The start tag, where the source has this token already. */
  readonly kept: Mark | undefined;
  analysis: Analysis | undefined;
  /** How far on the words are that can follow it, unless that is just the next. */
  steps: readonly number[] | undefined;
  /** For a word whose characters all belong to others: the position at which it is written, empty. */
  anchor: number | undefined;
}

export function wordOf(
  form: string,
  spans: readonly Range[],
  spaceBefore: boolean,
  setting: Setting,
  kept?: Mark,
): Word {
  const { reading, language } = setting;
  const settled = setting.settled === 'NE' && !/^\p{Lu}/u.test(form) ? undefined : setting.settled;
  return {
    form,
    spans,
    spaceBefore,
    reading,
    witnesses: setting.witnesses,
    isAfterGap: false,
    isBeside: false,
    language,
    declared: setting.declared,
    settled,
    kept,
    analysis: undefined,
    steps: undefined,
    anchor: undefined,
  };
}

/** The start of a word that is not bare. */
const NOWHERE = -1;

/**
 * Words in the order in which they are written. Nearly all are _bare_: in the main reading of all witnesses, and written
 * in one piece as they read. Such a word gets no object, which would take longer to make than the word takes to tag.
 */
export class WordRow implements SpacedForms {
  /** Those of the bare words, once they are tagged. */
  analyses: readonly Analysis[] = [];

  constructor(
    readonly forms: string[] = [],
    readonly spaced: boolean[] = [],
    /** In the portion. */
    readonly starts: number[] = [],
    /** The word itself, or the setting of a bare one. */
    readonly holders: (Word | Setting)[] = [],
  ) {}

  static of(words: readonly Word[]): WordRow {
    const row = new WordRow();
    for (const word of words) row.add(word);
    return row;
  }

  add(word: Word): void {
    this.addBare(word.form, NOWHERE, word.spaceBefore, word);
  }

  addBare(form: string, start: number, isSpaced: boolean, setting: Word | Setting): void {
    this.forms.push(form);
    this.spaced.push(isSpaced);
    this.starts.push(start);
    this.holders.push(setting);
  }

  isBare(at: number): boolean {
    return this.starts[at] !== NOWHERE;
  }

  /** A word that was bare is so no longer. */
  wordAt(at: number): Word {
    if (this.isBare(at)) {
      const [form, start] = [this.forms[at], this.starts[at]];
      const word = wordOf(form, [{ start, end: start + form.length }], this.spaced[at], this.holders[at] as Setting);
      word.analysis = this.analyses[at];
      this.holders[at] = word;
      this.starts[at] = NOWHERE;
    }
    return this.holders[at] as Word;
  }

  words(): Word[] {
    return this.forms.map((_, at) => this.wordAt(at));
  }

  /** Where the first word stands. */
  get start(): number {
    return this.isBare(0) ? this.starts[0] : (this.wordAt(0).anchor ?? this.wordAt(0).spans[0].start);
  }

  slice(from: number, to?: number): WordRow {
    const { forms, spaced, starts, holders } = this;
    return new WordRow(forms.slice(from, to), spaced.slice(from, to), starts.slice(from, to), holders.slice(from, to));
  }
}
