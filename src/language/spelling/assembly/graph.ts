/**
 * The automaton that ../word-graph.ts describes, laid out for the search. An edge is twice as wide here: its upper half
 * has a bit for each letter that can follow it. So a dead end is known without reading its node, and an edge is found by
 * counting bits. A node's edges are in the order of their letters, and then come its kinds.
 */
import { COST_SHIFT, FIRST_KIND, HIGHEST_EDGE_COST, LAST_EDGE, TARGET_SHIFT } from '../word-graph';

export type Edge = u64;

/** The bit of a node at which words end. */
export const ENDS = 1;
/** The letters from this one on are rare, and share a bit. */
const RARE = 31;

let stored: usize = 0;
let edges: usize = 0;
let edgeCount = 0;

export function roomForEdges(count: i32): usize {
  edgeCount = count;
  edges = heap.alloc(8 * count);
  // They are spread out in place, from the front.
  stored = edges + 4 * count;
  return stored;
}

export function edgeAt(at: i32): Edge {
  return load<Edge>(edges + (at << 3));
}

export function letterOf(edge: Edge): i32 {
  return i32(edge) & (LAST_EDGE - 1);
}

export function isLast(edge: Edge): bool {
  return (i32(edge) & LAST_EDGE) !== 0;
}

export function stepsOf(edge: Edge): i32 {
  return (i32(edge) >> COST_SHIFT) & HIGHEST_EDGE_COST;
}

function targetOf(edge: Edge): i32 {
  return i32(edge) >>> TARGET_SHIFT;
}

export function placeOfBit(letter: i32): i32 {
  return min(letter, RARE);
}

function bitOf(letter: i32): i32 {
  return 1 << placeOfBit(letter);
}

/** The bits of the letters that can follow, and `ENDS`. */
export function aheadOf(edge: Edge): i32 {
  return i32(edge >> 32);
}

/** The next edge with this letter, which is not 0. Gives 0 if there is none. */
export function follow(edge: Edge, letter: i32): Edge {
  const bit = bitOf(letter);
  if ((aheadOf(edge) & bit) === 0) return 0;
  let at = targetOf(edge) + popcnt(aheadOf(edge) & (bit - 1) & ~ENDS);
  if (letter < RARE) return edgeAt(at);
  while (letterOf(edgeAt(at)) < letter && !isLast(edgeAt(at))) at++;
  return letterOf(edgeAt(at)) === letter ? edgeAt(at) : 0;
}

/** Where the kinds lie of the words that end after this edge, if any do. */
export function kindsAfter(edge: Edge): i32 {
  let at = targetOf(edge) + popcnt(aheadOf(edge) & ~ENDS);
  while (letterOf(edgeAt(at)) < FIRST_KIND) at++;
  return at;
}

function widened(edge: Edge): Edge {
  let ahead = 0;
  for (let at = targetOf(edge), next: Edge = 0; at > 0 && !isLast(next); at++) {
    next = edgeAt(at);
    ahead |= letterOf(next) < FIRST_KIND ? bitOf(letterOf(next)) : ENDS;
  }
  return edge | (u64(ahead) << 32);
}

/** Gives the start of the next node. */
function layOutNode(node: i32): i32 {
  let at = node;
  for (let own: u32 = 0; !isLast(own); at++) {
    own = load<u32>(stored + 4 * at);
    const edge = widened(own & ~LAST_EDGE);
    let place = at;
    for (; place > node && letterOf(edgeAt(place - 1)) > letterOf(edge); place--)
      store<Edge>(edges + 8 * place, edgeAt(place - 1));
    store<Edge>(edges + 8 * place, edge);
  }
  store<Edge>(edges + 8 * (at - 1), edgeAt(at - 1) | LAST_EDGE);
  return at;
}

/** Only the first call does anything. A stored node comes after those that it leads to, except for the first two edges. */
export function layOutEdges(): void {
  if (stored === 0) return;
  const words = load<u32>(stored);
  const firstParts = load<u32>(stored, 4);
  for (let node = 2; node < edgeCount; ) node = layOutNode(node);
  store<Edge>(edges, widened(words));
  store<Edge>(edges, widened(firstParts), 8);
  stored = 0;
}
