/** The grammar between brackets and after `::`, from the loosest: `->`, `|`, `&`, `!`. */
import { suggestion } from '../query/nearest.js';
import type { Scanner } from '../query/scanner.js';
import { ATTRIBUTES, type Attribute, type Condition, MATCH, type Reference } from './syntax.js';
import { QUOTE, readFlags, readValue } from './values.js';

const NAME = /(?:([\p{L}\w]+)\s*\.\s*)?([\p{L}\w]+(?:-[\p{L}\w]+)*)/uy;
/** Sketch Engine writes `doc.author` for `text_author`. */
const TEXT = /^(?:text|doc)$/;

type Operand = Reference | { readonly label?: number; readonly field: string };

export class ConditionParser {
  /** `inToken` says that the condition stands between brackets, where an attribute needs no label. */
  constructor(
    private readonly scanner: Scanner,
    private readonly labels: readonly string[],
    private readonly inToken: boolean,
  ) {}

  condition(): Condition {
    const premise = this.joined('or', /\s*\|\|?/y, () => this.joined('and', /\s*&&?/y, () => this.negation()));
    if (!this.scanner.take(/\s*->/y)) return premise;
    return { kind: 'or', parts: [{ kind: 'not', part: premise }, this.scanner.nested(() => this.condition())] };
  }

  private joined(kind: 'and' | 'or', operator: RegExp, read: () => Condition): Condition {
    const parts = [read()];
    while (this.scanner.take(operator)) parts.push(read());
    return parts.length === 1 ? parts[0] : { kind, parts };
  }

  private negation(): Condition {
    const { scanner } = this;
    scanner.skipSpace();
    const start = scanner.at;
    if (scanner.take(/!/y)) return { kind: 'not', part: scanner.nested(() => this.negation()) };
    if (!scanner.take(/\(/y)) return this.comparison();
    const inner = scanner.nested(() => this.condition());
    return scanner.take(/\s*\)/y) ? inner : scanner.refuse('this ( is not closed; expected )', start);
  }

  private comparison(): Condition {
    const { scanner } = this;
    const lone = scanner.sees(/([\p{L}\w]+)\s*(?=$|[&|)\];]|->|within\b)/uy);
    if (lone && this.labels.includes(lone[1])) {
      scanner.at += lone[1].length;
      return { kind: 'bound', label: this.labels.indexOf(lone[1]) };
    }
    const left = this.operand();
    scanner.skipSpace();
    const other = scanner.sees(/(?:not\s+)?(?:contains|matches)\b|!?[<>]=?|~/y);
    if (other) scanner.refuse(`the operator ${other[0]} is not supported; expected = or !=`);
    const [operator] = scanner.take(/!?==?/y) ?? scanner.refuse('expected = or !=');
    const negated = operator[0] === '!';
    if (scanner.sees(QUOTE)) {
      const value = readValue(scanner, operator.endsWith('=='));
      return 'field' in left ? { kind: 'field', ...left, value, negated } : { kind: 'value', ...left, value, negated };
    }
    scanner.skipSpace();
    const start = scanner.at;
    const right = this.operand('expected a value in quotes, as in "Haus", or another attribute');
    if ('field' in left || 'field' in right) {
      return scanner.refuse('comparing a field with an attribute or another field is not supported', start);
    }
    const { anyCase, anyAccents } = readFlags(scanner);
    return { kind: 'same', sides: [left, right], negated, anyCase, anyAccents };
  }

  private operand(expected?: string): Operand {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.next === '$') scanner.refuse('word lists in variables are not supported; write "a|b"');
    const [, owner, name] =
      scanner.take(NAME) ?? scanner.refuse(expected ?? 'expected an attribute, as in lemma="Haus"');
    if (scanner.sees(/\(/y)) scanner.refuse(`the function ${name}() is not supported`, start);
    if (owner !== undefined && TEXT.test(owner) && !this.labels.includes(owner)) {
      return { label: this.inToken ? undefined : MATCH, field: name };
    }
    const attribute = (name === 'tag' ? 'pos' : name) as Attribute;
    const field = /^(?:text|doc)_(.+)/.exec(name)?.[1];
    if (field === undefined && !ATTRIBUTES.includes(attribute)) {
      const known = `there are word, lemma, pos (or tag), norm, and fields such as text_author`;
      const unknown = `the attribute ${name} is not supported; ${known}`;
      scanner.refuse(owner === undefined && expected ? expected : unknown, scanner.at - name.length);
    }
    const label = this.labelNamed(owner, name, start);
    return field === undefined ? { label, attribute } : { label, field };
  }

  private labelNamed(owner: string | undefined, name: string, start: number): number | undefined {
    const { scanner, labels } = this;
    if (owner === undefined || owner === '_') {
      return this.inToken ? undefined : scanner.refuse(`expected a label, as in match.${name}`, start);
    }
    if (this.inToken && owner === 'matchend') scanner.refuse('matchend can be asked for only after ::', start);
    if (labels.includes(owner)) return labels.indexOf(owner);
    return scanner.refuse(`no token before this has the label ${owner}${suggestion(owner, labels)}`, start);
  }
}
