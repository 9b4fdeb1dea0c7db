import type { Reading, Witnesses } from '../../base/text/document.js';
import type { NumberedType } from '../../base/text/word-types.js';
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
  analysis: NumberedType | undefined;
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
