import { TAG_NAMES } from './measures.js';

export const TAGS: readonly string[] = TAG_NAMES.split(' ');

export const TAG_NUMBERS: ReadonlyMap<string, number> = new Map(TAGS.map((tag, number) => [tag, number]));

export function tagNumber(tag: string): number {
  const number = TAG_NUMBERS.get(tag);
  if (number === undefined) throw new Error(`${tag} is not an STTS tag`);
  return number;
}

/** A table that holds 1 for the number of each of these tags. */
export function tagSet(tags: string): Uint8Array {
  const set = new Uint8Array(TAGS.length);
  for (const tag of tags.split(' ')) set[tagNumber(tag)] = 1;
  return set;
}
