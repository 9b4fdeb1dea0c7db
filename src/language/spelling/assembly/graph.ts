/** Walks the automaton that ../word-graph.ts describes. */
import { COST_SHIFT, HIGHEST_EDGE_COST, LAST_EDGE, TARGET_SHIFT } from '../word-graph';

let edges: usize = 0;

export function roomForEdges(count: i32): usize {
  edges = heap.alloc(4 * count + 16);
  return edges;
}

export function edgeAt(at: i32): i32 {
  return load<i32>(edges + (at << 2));
}

export function letterOf(edge: i32): i32 {
  return edge & (LAST_EDGE - 1);
}

export function isLast(edge: i32): bool {
  return (edge & LAST_EDGE) !== 0;
}

export function stepsOf(edge: i32): i32 {
  return (edge >> COST_SHIFT) & HIGHEST_EDGE_COST;
}

export function targetOf(edge: i32): i32 {
  return edge >>> TARGET_SHIFT;
}

/** The node's edge with this letter, or 0. It looks at four edges at a time. */
export function follow(node: i32, letter: i32): i32 {
  let at = edges + (node << 2);
  let found = 0;
  let last = 0;
  do {
    const four = v128.load(at);
    found = i32x4.bitmask(i32x4.eq(v128.and(four, i32x4.splat(LAST_EDGE - 1)), i32x4.splat(letter)));
    last = i32x4.bitmask(i32x4.shl(four, 31 - ctz(LAST_EDGE)));
    at += 16;
  } while ((found | last) === 0);
  const first = ctz(found | last);
  return load<i32>(at - 16 + 4 * first) & -((found >> first) & 1);
}
