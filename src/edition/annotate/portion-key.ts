import { hash } from 'node:crypto';
import type { Part } from '../normalize/resolver.js';
import { declaredBy } from './language.js';
import type { Portion } from './portion.js';

function describe({ element, role, branch, witnesses, next, prev }: Part): string {
  let description = `${role} ${branch} ${element.name}`;
  if (witnesses || next || prev || element.isHidden)
    description += JSON.stringify([witnesses, next, prev, element.isHidden]);
  for (const name in element.attributes) description += `\0${name}\0${element.attributes[name]}`;
  return `${description}\0${element.empty ? '/' : '>'}`;
}

/**
 * A digest of all that a portion's recording depends on, apart from the tools and the tagger. `outer` is the innermost
 * element that is open where it starts, and `opened` are those that start in it.
 */
export function portionKey(
  { text, marks, context }: Portion,
  outer: Part | undefined,
  opened: readonly Part[],
): string {
  let markup = `${text.length} ${marks.length} ${context}\0`;
  for (const { kind } of marks) markup += kind[0];
  for (const part of opened) markup += describe(part);
  for (let part = outer; part; part = part.parent) markup += describe(part) + (declaredBy(part) ?? '');
  return hash('sha1', markup + text, 'base64');
}
