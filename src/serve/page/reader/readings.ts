/** How variants and deletions are set. */
import type { Reading } from '../../../base/text/document.js';
import { type Child, element, joined } from '../dom.js';
import { say } from '../language.js';

interface Set {
  readonly form: string;
  readonly reading: Reading;
  readonly spaceBefore: boolean;
  readonly alternative: boolean;
}

export const wrapperOf = (reading: Reading): HTMLElement =>
  element(reading === 'main' ? 'span' : reading === 'deleted' ? 'del' : 'ins', {
    class: reading === 'original' && reading,
  });

/** Neighbours in one reading, or in one of several alternatives, are one run. */
export const startsRun = (before: Set | undefined, token: Set): boolean =>
  token.reading !== before?.reading || (token.alternative && token.reading !== 'main');

/** Words of two readings may touch in the source, as a deletion and what replaces it do. */
export const standsApart = (before: Set | undefined, token: Set): boolean =>
  before === undefined ||
  token.spaceBefore ||
  (token.alternative && token.reading !== 'main') ||
  ((token.alternative || token.reading !== before.reading) &&
    /[\p{L}\d,;:]$/u.test(before.form) &&
    /^[\p{L}\d]/u.test(token.form));

/** For the readings that these tokens have. */
export function legendOf(tokens: readonly Set[]): Child {
  const names = {
    variant: say('Variante', 'variant'),
    deleted: say('gestrichen', 'deleted'),
    original: say('so in der Quelle', 'as in the source'),
  };
  const keys = Object.entries(names).map(([reading, name]) => {
    const key = wrapperOf(reading as Reading);
    key.append(name);
    return tokens.some((token) => token.reading === reading) && key;
  });
  return joined(keys, '\u2003');
}
