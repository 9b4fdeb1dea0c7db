import { MIX_FACTOR, SLOT_BITS, SLOT_FACTOR, TABLE_SIZE, TEMPLATE_FACTOR } from '../measures';
import { WEIGHTS } from './memory';

/** The table that judges a word alone. Those of the passes follow it. */
export const GUESS = -1;

/** The slots of the features that were listed last. */
export const FEATURES = memory.data(4 * 256, 16);

export function tableOf(pass: i32): usize {
  return WEIGHTS + (pass - GUESS) * TABLE_SIZE;
}

/** These two are those of ../weights.ts. */
export function mix(a: i32, b: i32): i32 {
  return (a ^ (a >>> 15)) * MIX_FACTOR + b;
}

export function slot(template: i32, value: i32): i32 {
  return (mix(value, template * TEMPLATE_FACTOR) * SLOT_FACTOR) >>> (32 - SLOT_BITS);
}

function weightAt(column: usize, feature: usize): i32 {
  return load<i8>(column + load<i32>(feature));
}

/** The sum of a tag's weights over the first `count` features. */
export function scoreOf(table: usize, tag: i32, count: i32): i32 {
  const column = table + tag;
  const end = FEATURES + 4 * count;
  let score = 0;
  let at = FEATURES;
  for (; at + 36 <= end; at += 36) {
    score += weightAt(column, at) + weightAt(column, at + 4) + weightAt(column, at + 8);
    score += weightAt(column, at + 12) + weightAt(column, at + 16) + weightAt(column, at + 20);
    score += weightAt(column, at + 24) + weightAt(column, at + 28) + weightAt(column, at + 32);
  }
  for (; at < end; at += 4) score += weightAt(column, at);
  return score;
}
