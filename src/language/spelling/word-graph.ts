/**
 * Today's words as a minimal automaton, with a cost for each word's rarity. A node is a run of edges, each one integer:
 * a letter, whether it is the node's last, a cost, and the node that it leads to. An edge costs as much as it makes the
 * cheapest word ahead dearer, so a search can give up early. Edges 0 and 1 lead to the words and to the first parts of
 * compounds.
 */
export const WORDS = 0;
export const FIRST_PARTS = 1;

/** In place of a letter, an edge may say what kind of word ends at its node. Such edges come first. */
export const FIRST_KIND = 54;
export const NOUN_SUFFIX = 54;
export const ADJECTIVE_SUFFIX = 55;
export const NOUN = 56;
export const NAME = 57;
export const ADJECTIVE = 58;
export const VERB = 59;
export const FUNCTION_WORD = 60;
/** First parts: one that verbs take too, and one that only nouns and adjectives take. */
export const PREFIX = 61;
export const MODIFIER = 62;

export const EDGE_COST_STEPS = 2;
export const HIGHEST_EDGE_COST = 31;
export const MOST_EDGES = 1 << 20;

export const LAST_EDGE = 64;
export const COST_SHIFT = 7;
export const TARGET_SHIFT = 12;
