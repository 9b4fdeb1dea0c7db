import { TAG_NAMES } from './measures.js';

export const TAGS: readonly string[] = TAG_NAMES.split(' ');

export const TAG_NUMBERS = new Map<string, number>();
for (const tag of TAGS) TAG_NUMBERS.set(tag, TAG_NUMBERS.size);

export function tagNumber(tag: string): number {
  if (!TAG_NUMBERS.has(tag)) throw new Error(`${tag} is not an STTS tag`);
  return TAG_NUMBERS.get(tag) as number;
}

/** Of tags between spaces. */
export function tagNumbers(tags: string): number[] {
  return tags.split(' ').map<number>((tag) => tagNumber(tag));
}
