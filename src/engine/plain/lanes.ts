/** A lane is the text that one match keeps to: the main reading, all readings, or those of one witness. */
import type { Branches } from '../../base/text/document.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { witnessId } from '../index/fields.js';
import type { Range } from '../index/string-table.js';
import type { SentencePaths } from '../search/paths.js';
import { NOBODY, WitnessBits } from '../search/testimony.js';
import { narrowedWay, type ReadingRules } from '../search/ways.js';

export type Lane = 'main' | 'all' | `witness ${string}`;

const WITNESS = 'witness ';

/** Those of the text at these positions, the main reading first if it counts. */
export function lanesOf(index: CorpusIndex, { mainOnly, witnesses }: ReadingRules, range: Range): Lane[] {
  if (witnesses) return index.fields.witnessesAt(range.from, witnesses).map((id): Lane => `${WITNESS}${id}`);
  if (mainOnly) return ['main'];
  if (index.witnesses.size <= 1) return ['main', 'all'];
  const listed = (index.fields.at(range.from).get('witness') ?? []).map(witnessId);
  const named = [...index.witnesses.within(range)].flatMap(({ id }) => index.witnesses.value(id)?.ids ?? []);
  const ids = [...new Set([...listed, ...named])];
  return ids.length === 0 ? ['main', 'all'] : ['main', ...ids.map((id): Lane => `${WITNESS}${id}`)];
}

/** The lane's steps through a sentence, as `narrowedWay` gives them. They do lead across gaps. */
export function branchesIn(paths: SentencePaths, lane: Lane, { mainOnly }: ReadingRules): Branches {
  const { testimony } = paths;
  if (!testimony) return lane === 'main' || mainOnly ? paths.main : paths.all;
  if (lane === 'main' || lane === 'all') return paths.main;
  const witness = WitnessBits.of(paths.index).bitOf(lane.slice(WITNESS.length));
  return narrowedWay(
    paths.all,
    (token) => (testimony.ofToken(token) & witness) !== NOBODY && (!mainOnly || paths.isFinal(token)),
    (source, target) => (testimony.ofStep(source, target) & witness) !== NOBODY,
  );
}
