import { TABLE_SIZE } from '../measures';
import { WEIGHTS } from './memory';

/** The table that judges a word alone. Those of the passes follow it. */
export const GUESS = -1;

/** The slots of the features that were listed last. */
export const FEATURES = memory.data(4 * 256, 16);

export function tableOf(pass: i32): usize {
  return WEIGHTS + (pass - GUESS) * TABLE_SIZE;
}

/** By tag, in two bytes. */
const SCORES = memory.data(2 * (64 + 8), 16);

function weightsAt(column: usize, feature: usize): v128 {
  return v128.load8x8_s(column + load<i32>(feature));
}

/** Sums the weights of these tags over the first `count` features, for eight neighbouring tags at a time. */
export function score(table: usize, tags: u64, count: i32): void {
  const end = FEATURES + 4 * count;
  for (let left = tags; left !== 0; left &= ~(u64(0xff) << ctz(left))) {
    const lowest = usize(ctz(left));
    const column = table + lowest;
    let sums = i16x8.splat(0);
    let at = FEATURES;
    for (; at + 20 <= end; at += 20) {
      sums = i16x8.add(sums, i16x8.add(weightsAt(column, at), weightsAt(column, at + 4)));
      sums = i16x8.add(sums, i16x8.add(weightsAt(column, at + 8), weightsAt(column, at + 12)));
      sums = i16x8.add(sums, weightsAt(column, at + 16));
    }
    for (; at < end; at += 4) sums = i16x8.add(sums, weightsAt(column, at));
    v128.store(SCORES + 2 * lowest, sums);
  }
}

/** One of the sums that were made last. */
export function scoreOf(tag: i32): i32 {
  return load<i16>(SCORES + 2 * tag);
}
