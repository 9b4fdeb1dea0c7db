/** The text in which the lexicon keeps the parses of one form. */
import { capitalize, isNounTag, type Parse } from './parse.js';

/** Lemmas are stored as the number of letters to cut and the letters to add, so that most entries share a text. */
export interface LemmaEdit {
  readonly cut: number;
  readonly add: string;
}

export function encodeEdit(form: string, lemma: string): string {
  let kept = 0;
  while (kept < form.length && form[kept] === lemma[kept]) kept++;
  return `${form.length - kept}\t${lemma.slice(kept)}`;
}

export const applyEdit = (form: string, { cut, add }: LemmaEdit): string => form.slice(0, form.length - cut) + add;

export type StoredParse = Omit<Parse, 'lemma'> & LemmaEdit;

export function decodeParses(text: string): StoredParse[] {
  return text.split('\n').map((line) => {
    const [tag, inflection, cut, add] = line.split('\t');
    return { tag, inflection, cut: Number(cut), add };
  });
}

export function parsesOf(lowerCase: string, stored: readonly StoredParse[]): Parse[] {
  const parses: Parse[] = [];
  for (const entry of stored) {
    const lemma = applyEdit(isNounTag(entry.tag) ? capitalize(lowerCase) : lowerCase, entry);
    parses.push({ tag: entry.tag, lemma, inflection: entry.inflection });
  }
  return parses;
}

export const parsesIn = (lowerCase: string, text: string): Parse[] => parsesOf(lowerCase, decodeParses(text));
