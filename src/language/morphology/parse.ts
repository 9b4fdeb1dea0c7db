import { lowerCased, normalized, upperCased } from './host.js';

/** A parse is one thing that a word form can be. */
export interface Parse {
  /** An STTS tag, or `STEM`. */
  readonly tag: string;
  readonly lemma: string;
  /** DELA inflection codes, each with its colon, such as `:neM:aeM`. Empty where unknown. */
  readonly inflection: string;
}

export const NO_PARSES: readonly Parse[] = [];

/** Marks what an adjective's endings attach to, such as `hoh` or `dunkl`. Its inflection is the degree alone. */
export const STEM = 'STEM';

export function parseOf(tag: string, lemma: string, inflection: string): Parse {
  return { tag, lemma, inflection };
}

/** The first with this tag. */
export function withTag(parses: readonly Parse[], tag: string): Parse | undefined {
  for (const parse of parses) if (parse.tag === tag) return parse;
  return undefined;
}

export function hasTag(parses: readonly Parse[], tag: string): boolean {
  return withTag(parses, tag) !== undefined;
}

/** The first whose tag is of the same family as this one. */
export function inFamily(parses: readonly Parse[], tag: string): Parse | undefined {
  for (const parse of parses) if (familyOf(parse.tag) === familyOf(tag)) return parse;
  return undefined;
}

export function capitalize(word: string): string {
  return upperCased(word.charAt(0)) + word.slice(1);
}

export function isCapitalized(word: string): boolean {
  const code = word === '' ? 0 : word.charCodeAt(0);
  return code < 128 ? code >= 65 && code <= 90 : word.charAt(0) !== lowerCased(word.charAt(0));
}

export function withoutUmlaut(word: string): string {
  return normalized(word, 'NFD').replaceAll('\u0308', '');
}

export function isNounTag(tag: string): boolean {
  return tag === 'NN' || tag === 'NE';
}

export function isVerbTag(tag: string): boolean {
  return tag.startsWith('V');
}

export function isAdjectiveTag(tag: string): boolean {
  return tag === 'ADJA' || tag === 'ADJD';
}

/** Nouns, names, adjectives and full verbs: the classes that no list exhausts. */
export function isContentTag(tag: string): boolean {
  return isNounTag(tag) || isAdjectiveTag(tag) || tag.startsWith('VV');
}

/** Tags of one family give a word the same lemma. */
export function familyOf(tag: string): string {
  if (isVerbTag(tag)) return 'V';
  return isAdjectiveTag(tag) ? 'ADJ' : tag;
}
