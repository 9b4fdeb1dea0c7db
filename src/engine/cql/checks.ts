/** Conditions that the type of one token does not decide: those on other tokens of the match, and on fields. */
import type { CorpusIndex } from '../index/corpus-index.js';
import { type Attributes, overlap } from './attributes.js';
import type { Fields } from './fields.js';
import { type Attribute, type Condition, type Flags, labelsOf, type Value } from './syntax.js';

export const UNBOUND = -1;

/** `bound` has the position of each label's token, and `here` that of the token in whose brackets it stands. */
type Test = (bound: readonly number[], here: number) => boolean;

type Reader = (position: number) => number;

export interface Check {
  readonly holds: Test;
  /** A bit for each label that it asks about. */
  readonly labels: number;
}

export function allHold(checks: readonly Check[], bound: readonly number[], here: number): boolean {
  for (let at = 0; at < checks.length; at++) if (!checks[at].holds(bound, here)) return false;
  return true;
}

/** `bound`, with each of these labels moved to `here`. */
export function withLabels(bound: readonly number[], labels: number, here: number): readonly number[] {
  if (labels === 0) return bound;
  const moved = bound.slice();
  for (let at = 0; at < moved.length; at++) if (labels & (1 << at)) moved[at] = here;
  return moved;
}

export class Checks {
  private readonly readers = new Map<string, Reader>();
  private readonly values: (readonly string[])[] = [[]];
  private readonly numbers = new Map<string, number>();

  constructor(
    private readonly index: CorpusIndex,
    private readonly attributes: Attributes,
    private readonly fields: Fields,
  ) {}

  of(condition: Condition): Check {
    return { holds: this.testOf(condition), labels: labelsOf(condition) };
  }

  private testOf(condition: Condition): Test {
    switch (condition.kind) {
      case 'bound':
        return (bound) => bound[condition.label] !== UNBOUND;
      case 'not': {
        const part = this.testOf(condition.part);
        return (bound, here) => !part(bound, here);
      }
      case 'and':
      case 'or': {
        const parts = condition.parts.map((part) => this.testOf(part));
        const quantifier = condition.kind === 'and' ? 'every' : 'some';
        return (bound, here) => parts[quantifier]((part) => part(bound, here));
      }
      case 'same': {
        const [left, right] = condition.sides.map(({ attribute }) => this.reader(attribute, condition));
        const [{ label: one }, { label: other }] = condition.sides;
        return (bound, here) => {
          const a = one === undefined ? here : bound[one];
          const b = other === undefined ? here : bound[other];
          return a !== UNBOUND && b !== UNBOUND && this.share(left(a), right(b)) !== condition.negated;
        };
      }
      default: {
        const { label, negated, value } = condition;
        const has = condition.kind === 'field' ? this.fields.test(condition) : this.having(condition.attribute, value);
        return (bound, here) => {
          const position = label === undefined ? here : bound[label];
          return position !== UNBOUND && has(position) !== negated;
        };
      }
    }
  }

  private having(attribute: Attribute, value: Value): (position: number) => boolean {
    const set = this.attributes.having(attribute, value);
    return (position) => set.has(this.index.tokens.at(position), 0);
  }

  /** Gives the values at a position as a number, since numbers compare much faster. */
  private reader(attribute: Attribute, flags: Flags): Reader {
    const key = `${attribute} ${flags.anyCase} ${flags.anyAccents}`;
    const known = this.readers.get(key);
    if (known) return known;
    const { tokens, vocabulary } = this.index;
    const [read, numbers] = [this.attributes.reader(attribute, flags), new Int32Array(vocabulary.size)];
    const reader = (position: number): number => {
      const type = tokens.at(position);
      numbers[type] ||= this.numberOf(read(type));
      return numbers[type];
    };
    this.readers.set(key, reader);
    return reader;
  }

  /** Above 0 for one value, and below for several. */
  private numberOf(values: readonly string[]): number {
    const key = values.join('\0');
    const number = this.numbers.get(key) ?? this.values.push(values) - 1;
    this.numbers.set(key, number);
    return values.length === 1 ? number : -number;
  }

  private share(a: number, b: number): boolean {
    return a > 0 && b > 0 ? a === b : overlap(this.values[Math.abs(a)], this.values[Math.abs(b)]);
  }
}
