import type { Fit, Match } from '../search/types.js';

/** The positions of tokens that can be read one after the other. */
export type Line = readonly number[];

/** `sentence` is that of the first token. The last one may lie in a later sentence. */
export interface PlainMatch extends Match {
  readonly fit: Fit;
  /** From the first token to the last. Absent where they are all the tokens between. */
  readonly line?: Line;
  /** It is a sentence that was cited, and all of it is highlighted. */
  readonly isCited?: boolean;
}

export const lineBetween = (first: number, last: number): number[] =>
  Array.from({ length: last + 1 - first }, (_, at) => first + at);

export const lineOf = ({ first, last, line }: PlainMatch): Line => line ?? lineBetween(first, last);
