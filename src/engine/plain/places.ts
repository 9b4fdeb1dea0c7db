/** Finds the sentences that a citation or a siglum names. */
import type { CorpusIndex } from '../index/corpus-index.js';
import { splitCitation } from '../index/encoding.js';
import type { Range } from '../index/string-table.js';

const LONGEST = 300;

const plainly = (text: string): string =>
  text
    .normalize()
    .toLowerCase()
    .replace(/\s+/g, '')
    .replace(/\p{Pd}/gu, '-');

/** Words are not looked for among the citations, and neither are numbers and dates. */
export const mayBeCitation = (text: string): boolean =>
  text.length <= LONGEST && /\d/.test(text) && /[\p{L}_]/u.test(text) && text.trim().split(/\s+/).length <= 4;

/**
 * The sentence with this citation. Else those of the remark or document that it names: `Ms-114,35v[4]`. Else those
 * whose citation starts so, up to a mark: `Ms-114,35v`. In corpus order.
 */
export function placesOf(index: CorpusIndex, citation: string): Range[] {
  const wanted = plainly(citation);
  const [stem, number] = splitCitation(wanted);
  const [starts, values, numbers] = ['stems.from', 'stems.values', 'citationNumbers'].map((name) => index.column(name));
  const [sentences, wholes, parts]: Range[][] = [[], [], []];
  for (let run = 0; run < values.length && wanted !== ''; run++) {
    const range = { from: starts.at(run), to: run + 1 < starts.length ? starts.at(run + 1) : index.sentenceCount };
    const own = plainly(splitCitation(index.citationOf(range.from))[0]);
    if (own === stem) {
      for (let from = range.from; from < range.to; from++)
        if (numbers.at(from) === number) sentences.push({ from, to: from + 1 });
    }
    if (!own.startsWith(wanted)) continue;
    if (/^[_.]?$/.test(own.slice(wanted.length))) wholes.push(range);
    else if (!/^[\p{L}\d]{2}/u.test(own.slice(wanted.length - 1))) parts.push(range);
  }
  return [sentences, wholes, parts].find(({ length }) => length > 0) ?? [];
}
