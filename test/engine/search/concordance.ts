import { search } from '../../../src/engine/search/search.js';
import { indexOf } from '../index/sentences.js';

/** The hit's tokens, with those that are not highlighted in parentheses. */
export const shown = ({ tokens }) => tokens.map(({ form, highlight }) => (highlight ? form : `(${form})`)).join(' ');

/** A function from a query to its hits in these sentences, as `shown` gives them. */
export function finderFor(sentences, { codes = undefined, ...settings } = {}) {
  const index = indexOf([{ sentences }], { codes });
  return (query, options = {}) => Array.from(search(index, query, { ...settings, ...options }).hits(), shown);
}
