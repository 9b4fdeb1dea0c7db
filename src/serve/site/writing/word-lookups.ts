/** Plain search finds a word by its key. What it then reads of the vocabulary goes into the key's file. */
import type { CorpusIndex } from '../../../engine/index/corpus-index.js';
import type { Range } from '../../../engine/index/string-table.js';
import { KINDS, TABLES } from '../../../engine/plain/sections.js';

export const KEYS = 'keys.codes';

/** More types than any word has: those without a lemma, or all numbers. */
const MOST_TYPES = 300;

function typesOf({ vocabulary }: CorpusIndex, table: (typeof TABLES)[number], id: number): ArrayLike<number> {
  if (table === 'lemmas') return vocabulary.typesOfLemmaId(id);
  if (table === 'norms') return vocabulary.typesOfNormId(id);
  const { from, to } = vocabulary.typesOfFormId(id);
  return Array.from({ length: to - from }, (_, at) => from + at);
}

/** Reads, in the `traced` index, what these entries of the keys lead to. */
export function lookUpWords(index: CorpusIndex, traced: CorpusIndex, { from, to }: Range): void {
  const { vocabulary } = traced;
  for (const entry of traced.column('keys.entries').range(from, to).subarray(from, to)) {
    const [table, id] = [TABLES[entry % KINDS], Math.floor(entry / KINDS)];
    vocabulary[table].at(id);
    if (typesOf(index, table, id).length > MOST_TYPES) continue;
    for (const type of Array.from(typesOf(traced, table, id))) {
      vocabulary.count(type);
      vocabulary.form(type);
      if (table === 'lemmas') continue;
      vocabulary.lemma(type);
      vocabulary.norm(type);
    }
  }
}
