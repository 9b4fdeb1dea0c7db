/** A parsed query in CQL. */
import type { SafeRegex } from '../query/regex.js';
import type { Pattern } from '../query/syntax.js';

export const ATTRIBUTES = ['word', 'lemma', 'pos', 'norm'] as const;
export type Attribute = (typeof ATTRIBUTES)[number];

/** Every query has these two labels, of a match's first and last token. */
export const OWN_LABELS = ['match', 'matchend'];
export const [MATCH, MATCH_END] = [0, 1];

/** `%c` and `%d`. */
export interface Flags {
  readonly anyCase: boolean;
  readonly anyAccents: boolean;
}

/** What is between quotes. It must match a whole value. */
export interface Value extends Flags {
  readonly text: string;
  /** Without accents, if they do not matter. */
  readonly regex: SafeRegex;
  /** All that it matches, if it is only a list of words. */
  readonly literals?: readonly string[];
}

/** `label` is an index into the query's labels. Without one, the token in whose brackets it stands is meant. */
export interface Reference {
  readonly label?: number;
  readonly attribute: Attribute;
}

/** `negated` is `!=`, which like `=` is false of a label that has no token. */
export type Condition =
  | ({ readonly kind: 'value'; readonly value: Value; readonly negated: boolean } & Reference)
  | ({ readonly kind: 'same'; readonly sides: readonly [Reference, Reference]; readonly negated: boolean } & Flags)
  | FieldCondition
  /** The label has a token. */
  | { readonly kind: 'bound'; readonly label: number }
  | { readonly kind: 'not'; readonly part: Condition }
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Condition[] };

export interface FieldCondition {
  readonly kind: 'field';
  readonly label?: number;
  readonly field: string;
  readonly value: Value;
  readonly negated: boolean;
}

export interface CqlToken {
  /** All must hold. */
  readonly conditions: readonly Condition[];
  /** A bit for each label that it has. */
  readonly labels: number;
}

export interface CqlQuery {
  readonly pattern: Pattern<CqlToken>;
  readonly labels: readonly string[];
  /** What follows `::`. All must hold. */
  readonly constraints: readonly Condition[];
  /** The elements after `within` and `!within`, as selectors. */
  readonly regions: readonly ({ readonly within: string } | { readonly outside: string })[];
}

export const conjuncts = (condition: Condition): Condition[] =>
  condition.kind === 'and' ? condition.parts.flatMap(conjuncts) : [condition];

/** A bit for each label that a condition asks about. */
export function labelsOf(condition: Condition): number {
  const bit = ({ label }: { readonly label?: number }): number => (label === undefined ? 0 : 1 << label);
  if (condition.kind === 'not') return labelsOf(condition.part);
  if ('parts' in condition) return condition.parts.reduce((bits, part) => bits | labelsOf(part), 0);
  return condition.kind === 'same' ? bit(condition.sides[0]) | bit(condition.sides[1]) : bit(condition);
}
