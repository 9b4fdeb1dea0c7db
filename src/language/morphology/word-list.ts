import type { Proposer } from '../spelling/speller.js';
import type { Parse } from './parse.js';

/** What it takes to analyse a word. Forms are in lower case. */
export interface WordList {
  has(lowerCase: string): boolean;
  listed(lowerCase: string): readonly Parse[];
  /** Without it, only the fixed rules of spelling.ts are tried. */
  readonly speller?: Proposer;
}
