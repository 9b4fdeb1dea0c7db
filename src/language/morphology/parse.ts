import type { Proposer } from '../spelling/speller.js';

/** A parse is one thing that a word form can be. Made with these fields in this order, never by spreading, which V8 sees as a new type. */
export interface Parse {
  /** An STTS tag, or `STEM`. */
  readonly tag: string;
  readonly lemma: string;
  /** DELA inflection codes, each with its colon, such as `:neM:aeM`. Empty where unknown. */
  readonly inflection: string;
}

/** What it takes to analyse a word. Forms are in lower case. */
export interface WordList {
  has(lowerCase: string): boolean;
  listed(lowerCase: string): readonly Parse[];
  /** Without it, only the fixed rules of spelling.ts are tried. */
  readonly speller?: Proposer;
}

/** Marks what an adjective's endings attach to, such as `hoh` or `dunkl`. Its inflection is the degree alone. */
export const STEM = 'STEM';

export const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export function isCapitalized(word: string): boolean {
  const code = word === '' ? 0 : word.charCodeAt(0);
  return code < 128 ? code >= 65 && code <= 90 : word.charAt(0) !== word.charAt(0).toLowerCase();
}

export const withoutUmlaut = (word: string): string => word.normalize('NFD').replaceAll('\u0308', '');

export const isNounTag = (tag: string): boolean => tag === 'NN' || tag === 'NE';

export const isVerbTag = (tag: string): boolean => tag.charAt(0) === 'V';

export const isAdjectiveTag = (tag: string): boolean => tag === 'ADJA' || tag === 'ADJD';

/** Nouns, names, adjectives and full verbs: the classes that no list exhausts. */
export const isContentTag = (tag: string): boolean => isNounTag(tag) || isAdjectiveTag(tag) || tag.startsWith('VV');

/** Tags of one family give a word the same lemma. */
export function familyOf(tag: string): string {
  if (isVerbTag(tag)) return 'V';
  return isAdjectiveTag(tag) ? 'ADJ' : tag;
}
