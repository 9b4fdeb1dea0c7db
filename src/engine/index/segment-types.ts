/** The types of one segment. */
import type { WordTypes } from '../../base/text/word-types.js';
import { packStrings, stringSections, stringsOf, unpackStrings } from './byte-strings.js';
import { narrowed, totalsBy } from './column.js';
import type { Sections } from './container.js';
import { decodeAnalysis, encodeAnalysis, READING_MASK } from './encoding.js';

export type DictionaryCodes = (form: string, lemma: string | undefined, tag: string) => readonly string[];

/** For each of the types with these ids, the number of its analysis among the distinct ones. */
function analysesOf(types: WordTypes, ids: Uint32Array, codesOf: DictionaryCodes): Sections {
  for (let at = 0; at < ids.length; at++) {
    if (types.kinds[types.kindOf(ids[at])].codes) continue;
    const { id, form, lemma, tag, guessed } = types.read(ids[at]);
    types.setKind(id, types.numberOfKind(tag, guessed, codesOf(form, lemma, tag)));
  }
  const { kinds, places } = types.kindsOf(ids);
  const analyses = kinds.map(({ tag, guessed, codes = [] }) => encodeAnalysis({ tag, guessed, codes }));
  return { ...stringSections('analyses', packStrings(analyses)), typeAnalyses: narrowed(places) };
}

/** `tokens` are ids in `types`, and are overwritten with those of the segment. */
export function typeSectionsOf(
  types: WordTypes,
  tokens: Uint32Array,
  flags: Uint8Array,
  codesOf: DictionaryCodes,
): Sections {
  const ids = types.renumber(tokens);
  const counts = totalsBy(tokens, ids.length);
  const mainCounts = counts.slice();
  for (let at = 0; at < tokens.length; at++) if (flags[at] & READING_MASK) mainCounts[tokens[at]]--;
  return {
    tokens: narrowed(tokens, ids.length),
    flags,
    ...stringSections('keys', types.keysOf(ids)),
    ...analysesOf(types, ids, codesOf),
    typeCounts: narrowed(counts),
    typeMainCounts: narrowed(mainCounts),
  };
}

/** The tokens of a segment whose lemma is guessed or missing, though they are words of its language. */
export function unknownIn(sections: Sections): number {
  const { bytes, starts } = stringsOf(sections, 'keys');
  const analyses = unpackStrings(stringsOf(sections, 'analyses')).map(decodeAnalysis);
  const { typeAnalyses, typeCounts } = sections;
  let count = 0;
  for (let type = 0; type < typeCounts.length; type++) {
    const { tag, guessed } = analyses[typeAnalyses[type]];
    let lemma = starts[type];
    while (bytes[lemma++] !== 0);
    if ((guessed || bytes[lemma] === 0) && tag !== 'XY' && tag !== 'FM') count += typeCounts[type];
  }
  return count;
}
