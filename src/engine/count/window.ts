import { READING_MASK } from '../index/encoding.js';
import type { Match } from '../search/types.js';
import { type Items, LEFT_OUT } from './items.js';
import type { MainText } from './main-text.js';

export const USUAL_WINDOW = 5;
export const WIDEST_WINDOW = 50;

export interface Span {
  /** Words on that side of a hit; 5 by default. */
  readonly left?: number;
  readonly right?: number;
}

/**
 * The positions of the words around a hit's tokens, in its sentence and the main reading. What `items` leaves out takes
 * no room. Between two tokens of the hit, a position may be given twice.
 */
export function windowOf(text: MainText, items: Items, span: Span): (match: Match, hit: readonly number[]) => number[] {
  const { index } = text;
  const { left = USUAL_WINDOW, right = USUAL_WINDOW } = span;
  return ({ sentence }, hit) => {
    const { from, to } = index.positionsOf(sentence);
    const [tokens, flags] = [index.tokens.range(from, to), text.flags().range(from, to)];
    const positions: number[] = [];
    const walk = (start: number, end: number, step: number, words: number): void => {
      for (let at = start + step, room = words; at !== end && room > 0; at += step) {
        if ((flags[at] & READING_MASK) !== 0 || items.ofType[tokens[at]] === LEFT_OUT) continue;
        if (!text.isInside(at)) return;
        positions.push(at);
        room--;
      }
    };
    hit.forEach((position, at) => {
      walk(position, hit[at - 1] ?? from - 1, -1, left);
      walk(position, hit[at + 1] ?? to, 1, right);
    });
    return positions;
  };
}
