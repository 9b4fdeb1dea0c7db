/** Runs an automaton from all positions of a tile at once. A state is a bit for each start whose run is in it. */
import { ANYWHERE, MOST_MOVES, MOST_STATES, OPENING, SEARCHED_ROW, SENTENCE_ROW, TILE } from '../measures';

const BYTES = TILE / 8;
/** One long run holds up its whole tile, so a query with a gap is better run from each start. */
const MOST_STEPS = 32;
/** A row is read up to so far past its last tile. */
const SLACK = 32;

@unmanaged
class Move {
  from: i32;
  to: i32;
  row: i32;
  /** All bits, if the row has the tokens that fail. */
  flip: i32;
}

const MOVES = memory.data(MOST_MOVES * 16, 16);
/** Those before a step, and those after it. */
const STATES = memory.data(2 * MOST_STATES * BYTES, 16);
/** For each length, the starts of the matches of that length. */
const MATCHES = memory.data((MOST_STEPS + 1) * BYTES, 16);
const NONE = memory.data(BYTES, 16);
const LONGER = memory.data(BYTES, 16);
const COVERED = memory.data(BYTES, 16);

let moveCount = 0;
/** A bit for each state: whether a match ends in it, does so at the end of a sentence, and can go on from it. */
let accepting = 0;
let acceptingAtEnd = 0;
let leading = 0;
let isLongest = false;
let isShortest = false;
let stride = 0;
/** So many of the tile's first positions lie in a match that starts before it. */
let overhang = 0;

export function begin(accepts: i32, acceptsAtEnd: i32, longest: bool, shortest: bool): void {
  moveCount = leading = 0;
  accepting = accepts;
  acceptingAtEnd = acceptsAtEnd;
  isLongest = longest;
  isShortest = shortest;
}

function moveAt(number: i32): Move {
  return changetype<Move>(MOVES + number * offsetof<Move>());
}

export function addMove(from: i32, to: i32, row: i32, isInverted: bool): void {
  const move = moveAt(moveCount++);
  move.from = from;
  move.to = to;
  move.row = row;
  move.flip = isInverted ? -1 : 0;
  leading |= 1 << from;
}

export function rowAt(row: i32): usize {
  return ((__heap_base + 15) & ~15) + usize(row * stride);
}

export function roomForRows(rows: i32, tiles: i32): void {
  stride = tiles * BYTES + SLACK;
  const lacking = i32(rowAt(rows) >>> 16) + 1 - memory.size();
  if (lacking > 0 && memory.grow(lacking) < 0) unreachable();
}

/** The 128 bits that begin `shift` bits, fewer than 8, after `start`. */
function bitsFrom(start: usize, shift: i32): v128 {
  return v128.or(i64x2.shr_u(v128.load(start), shift), i64x2.shl(v128.load(start, 1), 8 - shift));
}

/** Adds the runs of `from` whose token passes to those of `known`, and puts them into `to`. */
function take(move: Move, from: usize, known: usize, to: usize, tile: usize, offset: i32): void {
  const row = rowAt(move.row) + tile + (offset >> 3);
  const flip = i32x4.splat(move.flip);
  for (let at = 0; at < BYTES; at += 16) {
    const passing = v128.and(v128.load(from + at), v128.xor(inline.always(bitsFrom(row + at, offset & 7)), flip));
    v128.store(to + at, v128.or(v128.load(known + at), passing));
  }
}

/** The lengths that the tile's matches have: a bit for each, from 1 on. */
let lengths = 0;

/** Notes the matches of `length` that end in a state, and ends the runs whose sentence does. Gives whether any is left. */
function settle(state: i32, runs: usize, tile: usize, length: i32): bool {
  const ends = rowAt(SENTENCE_ROW) + tile + (length >> 3);
  const matches = MATCHES + length * BYTES;
  const known = lengths & (1 << (length - 1)) ? matches : NONE;
  const anywhere = i32x4.splat(-((accepting >> state) & 1));
  const atEnd = i32x4.splat(-((acceptingAtEnd >> state) & 1));
  let left = i32x4.splat(0);
  let found = left;
  for (let at = 0; at < BYTES; at += 16) {
    const ending = inline.always(bitsFrom(ends + at, length & 7));
    const own = v128.load(runs + at);
    const matching = v128.and(own, v128.or(anywhere, v128.and(atEnd, ending)));
    v128.store(matches + at, v128.or(v128.load(known + at), matching));
    v128.store(runs + at, v128.andnot(own, ending));
    left = v128.or(left, v128.andnot(own, ending));
    found = v128.or(found, matching);
  }
  if (v128.any_true(found)) lengths |= 1 << (length - 1);
  return v128.any_true(left) && ((leading >> state) & 1) !== 0;
}

/** Fills `MATCHES` and `lengths`, unless a run is too long. */
function runFrom(tile: usize): bool {
  let before = STATES;
  let after = STATES + MOST_STATES * BYTES;
  for (let at = 0; at < BYTES; at += 16) {
    const searched = v128.load(rowAt(SEARCHED_ROW) + tile + at);
    v128.store(before + ANYWHERE * BYTES + at, searched);
    v128.store(before + OPENING * BYTES + at, v128.and(searched, v128.load(rowAt(SENTENCE_ROW) + tile + at)));
  }
  lengths = 0;
  for (let step = 0, active = (1 << ANYWHERE) | (1 << OPENING); active !== 0; step++) {
    if (step === MOST_STEPS) return false;
    let reached = 0;
    for (let number = 0; number < moveCount; number++) {
      const move = moveAt(number);
      if (((active >> move.from) & 1) === 0) continue;
      const to = after + move.to * BYTES;
      take(move, before + move.from * BYTES, (reached >> move.to) & 1 ? to : NONE, to, tile, step);
      reached |= 1 << move.to;
    }
    for (active = 0; reached !== 0; reached &= reached - 1) {
      const state = ctz(reached);
      if (settle(state, after + state * BYTES, tile, step + 1)) active |= 1 << state;
    }
    const used = before;
    before = after;
    after = used;
  }
  return true;
}

function matchesOf(length: i32): usize {
  return lengths & (1 << (length - 1)) ? MATCHES + length * BYTES : NONE;
}

/** Each start's longest match, unless it lies inside that of an earlier start. */
function countLongest(): i32 {
  const inherited = overhang;
  const longest = max(32 - clz(lengths), inherited);
  let count = 0;
  overhang = 0;
  for (let length = longest; length > ctz(lengths); length--) {
    const matches = matchesOf(length);
    const longerOnes = length === longest ? NONE : LONGER;
    const coveredOnes = length === longest ? NONE : COVERED;
    // A start is covered for this length if the one before it has a longer match, or is covered for one.
    let carry = u64(inherited >= length);
    for (let at = 0; at < BYTES; at += 8) {
      const longer = load<u64>(longerOnes + at);
      const covering = longer | load<u64>(coveredOnes + at);
      const covered = (covering << 1) | carry;
      carry = covering >> 63;
      count += i32(popcnt(load<u64>(matches + at) & ~longer & ~covered));
      store<u64>(LONGER + at, longer | load<u64>(matches + at));
      store<u64>(COVERED + at, covered);
    }
    overhang = max(overhang, length - 1 - i32(clz(load<u64>(matches + BYTES - 8))));
  }
  return count;
}

/** All matches, or else one for each start. */
function countEach(): i32 {
  let count = 0;
  for (let at = 0; at < BYTES; at += 8) {
    let counted: u64 = 0;
    for (let left = lengths; left !== 0; left &= left - 1) {
      const matches = load<u64>(MATCHES + (ctz(left) + 1) * BYTES + at);
      count += i32(popcnt(matches & ~counted));
      if (isShortest) counted |= matches;
    }
  }
  return count;
}

/** The hits in the rows' first tiles, or -1 if a run is too long. */
export function count(tiles: i32): i32 {
  let hits = 0;
  overhang = 0;
  for (let tile = 0; tile < tiles; tile++) {
    if (!runFrom(tile * BYTES)) return -1;
    hits += isLongest ? countLongest() : countEach();
  }
  return hits;
}
