/** Conditions on tokens, resolved against the types of one index. */
import { once } from '../../base/once.js';
import type { Vocabulary } from '../index/vocabulary.js';

/** Bits of a token's context. It opens its sentence: nothing but punctuation precedes it. */
export const OPENS_SENTENCE = 1;
/** It stands where a verb's particle does. */
export const CLOSES_CLAUSE = 2;
/** It stands where the finite verb of a main clause does. */
export const LEADS_CLAUSE = 4;
export const CONTEXTS = [0, 1, 2, 3, 4, 5, 6, 7];

export interface TypeSet {
  has(type: number, context: number): boolean;
  /** Whether `has` depends on the context. */
  readonly contextual: boolean;
  /** For each of the vocabulary's tags whether it belongs, if nothing else matters. */
  readonly tags?: readonly boolean[];
  /** Every type that belongs in some context, once. Computed at the first call. */
  list(): readonly number[];
  /** The work of `list`, in steps of the automaton: 0 if it is done, Infinity if it is never worth it. */
  readonly cost: number;
}

export function listed(types: Iterable<number>): TypeSet {
  const members = new Set(types);
  return { has: (type) => members.has(type), contextual: false, list: once(() => [...members]), cost: 0 };
}

export const NOTHING = listed([]);

export const isEmpty = (set: TypeSet): boolean => set.cost === 0 && set.list().length === 0;

/** The types whose entry in `column` is one of the `chosen` values. */
export function byColumn(vocabulary: Vocabulary, name: 'typeTags' | 'typeAnalyses', chosen: boolean[]): TypeSet {
  if (!chosen.includes(true)) return NOTHING;
  const column = vocabulary[name];
  const list = once(() => {
    const values = column.all();
    const types: number[] = [];
    for (let type = 0; type < values.length; type++) if (chosen[values[type]]) types.push(type);
    return types;
  });
  const tags = name === 'typeTags' ? chosen : undefined;
  return { has: (type) => chosen[column.at(type)], contextual: false, tags, list, cost: 1 + 2 * vocabulary.size };
}

/** The tokens of `set` that have the `bit` in their context. */
export function inContext(set: TypeSet, bit: number): TypeSet {
  if (isEmpty(set)) return set;
  const has = (type: number, context: number): boolean => (context & bit) !== 0 && set.has(type, context);
  return { has, contextual: true, list: set.list, cost: set.cost };
}

/** A set whose list is what `has` leaves of `candidates`. */
function narrowed(candidates: () => readonly number[], set: Omit<TypeSet, 'list'>): TypeSet {
  const contexts = set.contextual ? CONTEXTS : [0];
  return { ...set, list: once(() => candidates().filter((type) => contexts.some((bits) => set.has(type, bits)))) };
}

/** And, or and not. Sets of tags stay sets of tags, which the search reads as bits. */
export class SetAlgebra {
  constructor(private readonly vocabulary: Vocabulary) {}

  byTag(test: (tag: string, id: number) => boolean): TypeSet {
    const chosen = this.vocabulary.tags.map(({ tag }, id) => test(tag, id));
    return byColumn(this.vocabulary, 'typeTags', chosen);
  }

  not(set: TypeSet): TypeSet {
    if (set.tags || isEmpty(set)) return this.byTag((_, id) => !set.tags?.[id]);
    const has = (type: number, context: number): boolean => !set.has(type, context);
    const all = (): number[] => Array.from({ length: this.vocabulary.size }, (_, type) => type);
    return narrowed(all, { has, contextual: set.contextual, cost: Infinity });
  }

  and(...sets: TypeSet[]): TypeSet {
    if (sets.some(isEmpty)) return NOTHING;
    if (sets.every((set) => set.tags)) return this.byTag((_, id) => sets.every((set) => set.tags?.[id]));
    const parts = sets.toSorted((a, b) => a.cost - b.cost);
    const has = (type: number, context: number): boolean => parts.every((set) => set.has(type, context));
    const contextual = sets.some((set) => set.contextual);
    // Tags are quick to test and slow to list, since each has so many types.
    const source = parts.find((set) => !set.tags && set.cost < Infinity) ?? parts[0];
    return narrowed(source.list, { has, contextual, cost: source.cost });
  }

  or(...sets: TypeSet[]): TypeSet {
    const lists = sets.filter((set) => set.cost === 0 && !set.contextual);
    const tagSets = sets.filter((set) => set.tags);
    const parts = [
      listed(lists.flatMap((set) => set.list())),
      this.byTag((_, id) => tagSets.some((set) => set.tags?.[id])),
      ...sets.filter((set) => !set.tags && (set.cost > 0 || set.contextual)),
    ].filter((set) => !isEmpty(set));
    if (parts.length <= 1) return parts[0] ?? NOTHING;
    return {
      has: (type, context) => parts.some((set) => set.has(type, context)),
      contextual: parts.some((set) => set.contextual),
      list: once(() => [...new Set(parts.flatMap((set) => set.list()))]),
      cost: parts.reduce((sum, set) => sum + set.cost, 0),
    };
  }
}
