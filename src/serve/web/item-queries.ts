import { NO_LEMMA } from '../../base/text/document.js';
import type { ItemOptions } from '../../engine/count/items.js';
import { escapeRegex } from '../../engine/query/regex-syntax.js';
import { formQuery, wordQuery } from './word-queries.js';

const whole = (text: string): string => `/^${escapeRegex(text)}$/`;
const tagQuery = (tag: string): string => (/^[\w$.,(-]+$/.test(tag) ? `[${tag}]` : `[${whole(tag)}]`);

/** For an entry of a frequency list. The language cannot ask for a suffix, or for a lemma in any case. */
export function itemQuery(items: readonly string[], { by = 'form', lower, punct }: ItemOptions): string | null {
  if (by === 'suffix' || (by === 'lemma' && (lower || items.includes(NO_LEMMA)))) return null;
  const queries = {
    form: (form: string) => (lower ? `${whole(form)}i` : formQuery(form)),
    lemma: (lemma: string) => `<${wordQuery(lemma)}.>`,
    // A tagger may give a word's tag to a mark, and a mark's tag to a sign such as `=`.
    tag: (tag: string) => (punct ? tagQuery(tag) : `${tagQuery(tag)}&~<PUNCT>`),
  };
  return items.map(queries[by]).join(' ');
}
