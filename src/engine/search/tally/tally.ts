/** Counts the hits of a stretch from a row of bits for each test, without reading a token or listing a hit. */
import { host } from '../../../base/host.js';
import type { Range } from '../../index/string-table.js';
import { AT_END, AT_START, type Automaton, FINAL, START } from '../../query/automaton.js';
import { Bits } from '../bits.js';
import type { Machine } from '../machine.js';
import { isInverted, markIn, type Occurrences } from '../occurrences.js';
import type { MatchStrategy } from '../types.js';
import {
  ANYWHERE,
  FIRST_TEST_ROW,
  MOST_MOVES,
  MOST_STATES,
  OPENING,
  SEARCHED_ROW,
  SENTENCE_ROW,
  TILE,
} from './measures.js';

/** The exports of assembly/. Truth values are 0 and 1. */
interface Core {
  readonly memory: { readonly buffer: ArrayBuffer };
  begin(accepts: number, acceptsAtEnd: number, isLongest: number, isShortest: number): void;
  addMove(from: number, to: number, row: number, isInverted: number): void;
  roomForRows(rows: number, tiles: number): void;
  rowAt(row: number): number;
  count(tiles: number): number;
}

let loaded: { readonly core: Core | undefined } | undefined;

/** An automaton in which every move takes a token. Sets of states are bits. */
interface Moves {
  readonly moves: { readonly from: number; readonly to: number; readonly label: number }[];
  accepts: number;
  acceptsAtEnd: number;
}

/** Nothing if it would be too large. */
function movesOf(automaton: Automaton<unknown>): Moves | undefined {
  const found: Moves = { moves: [], accepts: 0, acceptsAtEnd: 0 };
  const nodes: number[] = [];
  nodes[ANYWHERE] = nodes[OPENING] = START;
  const usual = new Set(automaton.stepsFrom(automaton.closure([START])));
  for (const [from, node] of nodes.entries()) {
    const closure = from === OPENING ? automaton.closure([node], AT_START) : automaton.closure([node]);
    if (closure.has(FINAL)) found.accepts |= 1 << from;
    if (automaton.closure([node], AT_END).has(FINAL)) found.acceptsAtEnd |= 1 << from;
    for (const step of automaton.stepsFrom(closure)) {
      if (from === OPENING && usual.has(step)) continue;
      if (!nodes.includes(step.to)) nodes.push(step.to);
      found.moves.push({ from, to: nodes.indexOf(step.to), label: step.label });
      if (nodes.length > MOST_STATES || found.moves.length > MOST_MOVES) return undefined;
    }
  }
  return found;
}

/**
 * `range` is of whole sentences without variants, and `sources` has the tokens of each test. Nothing where the host has
 * no WebAssembly, the query is large, or a run is long.
 */
export function tally(
  { index, automaton, region }: Machine,
  strategy: MatchStrategy,
  sources: readonly Occurrences[],
  range: Range,
): number | undefined {
  const found = movesOf(automaton);
  if (!found) return undefined;
  loaded ??= { core: host.assembly<Core>('tally') };
  const { core } = loaded;
  if (!core) return undefined;
  core.begin(found.accepts, found.acceptsAtEnd, Number(strategy === 'longest'), Number(strategy === 'shortest'));
  for (const { from, to, label } of found.moves) {
    core.addMove(from, to, FIRST_TEST_ROW + label, Number(!region && isInverted(sources[label])));
  }
  const tiles = Math.floor((range.to - (range.from & ~31)) / TILE) + 1;
  core.roomForRows(FIRST_TEST_ROW + sources.length, tiles);
  const rowOf = (row: number): Bits =>
    Bits.over(new Int32Array(core.memory.buffer, core.rowAt(row), (tiles * TILE) / 32), range);
  const searched = rowOf(SEARCHED_ROW);
  searched.words.fill(0);
  if (region) region.each((from, to) => searched.fill(from, to, true), range);
  else searched.fill(range.from, range.to, true);
  const openings = rowOf(SENTENCE_ROW);
  openings.copy(Bits.of(index.sentenceBits, range));
  openings.fill(range.to, range.to + 1, true);
  for (const [label, source] of sources.entries()) {
    const row = markIn(rowOf(FIRST_TEST_ROW + label), source, range);
    if (region && isInverted(source)) row.invert();
    if (region) row.keepWhere(searched, 0, false);
  }
  const count = core.count(tiles);
  return count < 0 ? undefined : count;
}
