/** Walks the automaton that ../word-graph.ts describes. */
import { COST_SHIFT, HIGHEST_EDGE_COST, LAST_EDGE, TARGET_SHIFT } from '../word-graph';

let edges: usize = 0;

export function roomForEdges(count: i32): usize {
  edges = heap.alloc(4 * count);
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

/** The node's edge with this letter, or 0. */
export function follow(node: i32, letter: i32): i32 {
  let at = node;
  let edge = edgeAt(at);
  while (letterOf(edge) !== letter && !isLast(edge)) edge = edgeAt(++at);
  return letterOf(edge) === letter ? edge : 0;
}
