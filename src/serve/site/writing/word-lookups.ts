/** Plain search finds a word by its key. What it then reads of the vocabulary goes into the key's file. */
import type { CorpusIndex } from '../../../engine/index/corpus-index.js';
import type { Range } from '../../../engine/index/string-table.js';
import { KINDS, TABLES } from '../../../engine/plain/sections.js';
import { touchPostings } from '../../../engine/remote/prices.js';
import { REMOTE_PACE, USUAL_HITS } from '../../../engine/remote/remote-scan.js';

/** More types than any word has: those without a lemma, or all numbers. */
const MOST_TYPES = 300;

function typesOf({ vocabulary }: CorpusIndex, table: (typeof TABLES)[number], id: number): ArrayLike<number> {
  if (table === 'lemmas') return vocabulary.typesOfLemmaId(id);
  if (table === 'norms') return vocabulary.typesOfNormId(id);
  const { from, to } = vocabulary.typesOfFormId(id);
  return Array.from({ length: to - from }, (_, at) => from + at);
}

/** The start of the corpus that a search for these types goes through for a page of hits. */
function reachOf(index: CorpusIndex, types: readonly number[]): Range {
  const [postings, { postingStarts }] = [index.column('postings'), index.vocabulary];
  const hitsBefore = (position: number): number =>
    types.reduce((sum, type) => {
      const start = postingStarts.at(type);
      return sum + postings.rank(position, start, postingStarts.at(type + 1)) - start;
    }, 0);
  let to = REMOTE_PACE.first;
  while (to < index.tokenCount && hitsBefore(to) < USUAL_HITS) to = REMOTE_PACE.first + 4 * to;
  // Each stretch goes on to the end of a sentence.
  return { from: 0, to: to * 1.01 };
}

/** Reads, in the `traced` index, what these entries of the keys lead to; for a lemma, also where its first hits are. */
export function lookUpWords(index: CorpusIndex, traced: CorpusIndex, { from, to }: Range): void {
  const { vocabulary } = traced;
  for (const entry of traced.column('keys.entries').range(from, to).subarray(from, to)) {
    const [table, id] = [TABLES[entry % KINDS], Math.floor(entry / KINDS)];
    vocabulary[table].at(id);
    if (typesOf(index, table, id).length > MOST_TYPES) continue;
    const types = Array.from(typesOf(traced, table, id));
    const reach = table === 'lemmas' && reachOf(index, types);
    for (const type of types) {
      vocabulary.count(type);
      vocabulary.type(type);
      vocabulary.tag(type);
      if (reach) touchPostings(traced, type, reach);
      else vocabulary.norm(type);
    }
  }
}
