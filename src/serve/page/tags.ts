/** Plain names for the tags of STTS and of Universal Dependencies. */
import { universalTag } from '../../engine/export/universal-tags.js';
import { say } from './language.js';
import classes from './word-classes.json' with { type: 'json' };

const NAMES = new Map(classes.flatMap(({ tags }) => Object.entries(tags) as [string, string[]][]));

/** Empty for a tag of another set. */
export function tagName(tag: string): string {
  const [german, english] = NAMES.get(tag) ?? ['', ''];
  return say(german, english);
}

/** `ADV` is in both sets. */
export const isOnlyUniversal = (tag: string): boolean => tag !== 'ADV' && universalTag(tag) === tag;

/** The given tags under the headings of a school grammar. Those of other sets come last. */
export function byWordClass<T extends { readonly tag: string }>(tags: readonly T[]): { name: string; tags: T[] }[] {
  const groups = classes.map(({ name: [german, english], tags: known }) => ({
    name: say(german, english),
    tags: Object.keys(known).flatMap((name) => tags.filter(({ tag }) => tag === name)),
  }));
  const others = { name: say('Weitere', 'Others'), tags: tags.filter(({ tag }) => !NAMES.has(tag)) };
  return [...groups, others].filter((group) => group.tags.length > 0);
}
