/** The grammar of CQL, from the loosest: `within`, `::`, `|`, sequence, repetition, label. */
import { expanded } from '../query/compile.js';
import { LIMITS } from '../query/limits.js';
import { readRange } from '../query/range.js';
import { SIGNS } from '../query/regex-syntax.js';
import { Scanner } from '../query/scanner.js';
import { choice, type Pattern, repeat, sequence, token } from '../query/syntax.js';
import { ConditionParser } from './conditions.js';
import { type Condition, type CqlQuery, type CqlToken, conjuncts, MATCH, OWN_LABELS } from './syntax.js';
import { QUOTE, readValue } from './values.js';

const ELEMENT_START = /\s*(?:[["'„“”(<@]|[\p{L}\w]+\s*:(?!:))/uy;
const ELEMENT_ATTRIBUTE = /\s*(?:&\s*)?([\p{L}\w:-]+)\s*(!?)=(?=\s*["'„“”])/uy;
/** A match stays in one sentence, so it is within each of these. */
const AROUND_SENTENCE = /^(?:s|text|doc)$/;

/** What other engines have, by how it starts. */
const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [/!?\s*containing\b/y, 'containing is not supported'],
  [/(?:MU|TAB)\b|\(\s*(?:meet|union)\b/y, 'meet, union, MU and TAB queries are not supported'],
  [/cut\b/y, 'cut is not supported; use --max'],
  [/expand\b/y, 'expand is not supported; a hit comes with its sentence'],
  [/(?:set|show|sort|count|group|cat|size|define|tabulate)\s/y, 'commands of CQP are not supported, only its queries'],
  [/[\p{L}\w]+\s*=\s*[[("<]/uy, 'named results are not supported, and a condition needs brackets: [lemma="Haus"]'],
  [/@/y, 'the target marker @ is not supported; use a label, as in a:[]'],
  [/\/[\p{L}\w]+\s*\[/uy, 'macros are not supported'],
  [/\[:/y, 'look-ahead with [: :] is not supported'],
  [/\(\?/y, 'look-around and matching strategies in a query are not supported; use --match'],
  [/<</y, 'regions in << >> are not supported'],
  [/-\w*->/y, 'dependency relations are not supported'],
  [/&/y, '& between patterns is not supported; write [a="x" & b="y"]'],
  [/!(?!\s*within)/y, '! before a pattern is not supported; write [word!="x"]'],
];

class Parser {
  private readonly labels = [...OWN_LABELS];
  private readonly constraints: Condition[] = [];
  private readonly regions: CqlQuery['regions'][number][] = [];

  constructor(private readonly scanner: Scanner) {}

  query(): CqlQuery {
    const { scanner, labels, constraints, regions } = this;
    const pattern = this.alternatives();
    for (;;) {
      const within = scanner.take(/\s*(!|not\s)?\s*within\b\s*/y);
      if (within) this.region(within[1] !== undefined);
      // Sketch Engine has & for ::.
      else if (scanner.take(/\s*(?:::|&(?=[\s(!]*\w+\.))/y)) constraints.push(...this.conditions(false));
      else break;
    }
    scanner.take(/\s*;?\s*/y);
    if (scanner.next === ')') scanner.refuse('this ) closes nothing');
    if (scanner.next !== '') this.refuse('expected a token, as in [lemma="Haus"] or "Haus", or :: or within');
    return { pattern, labels, constraints, regions };
  }

  private refuseUnsupported(): void {
    this.scanner.skipSpace();
    for (const [start, reason] of UNSUPPORTED) if (this.scanner.sees(start)) this.scanner.refuse(reason);
  }

  private refuse(reason: string): never {
    this.refuseUnsupported();
    return this.scanner.refuse(reason);
  }

  private conditions(inToken: boolean): Condition[] {
    return conjuncts(new ConditionParser(this.scanner, this.labels, inToken).condition());
  }

  private alternatives(): Pattern<CqlToken> {
    const sequences: Pattern<CqlToken>[] = [];
    do {
      const parts = [this.repeated()];
      while (this.scanner.sees(ELEMENT_START)) parts.push(this.repeated());
      sequences.push(sequence(parts));
    } while (this.scanner.take(/\s*\|/y));
    return choice(sequences);
  }

  private repeated(): Pattern<CqlToken> {
    const { scanner } = this;
    const part = this.labelled();
    const sign = scanner.take(/\s*([?*+])/y);
    const range = sign ? SIGNS[sign[1] as keyof typeof SIGNS] : readRange(scanner);
    if (!range) return part;
    if (scanner.take(/\s*(?=[?*+{])/y)) {
      scanner.refuse('a second or lazy repetition is not supported; use parentheses, or --match shortest');
    }
    return repeat(part, ...range);
  }

  private labelled(): Pattern<CqlToken> {
    const { scanner, labels } = this;
    scanner.skipSpace();
    const start = scanner.at;
    const name = scanner.take(/([\p{L}\w]+)\s*:(?!:)/uy)?.[1];
    const part = this.element();
    if (name === undefined) return part;
    if ([...OWN_LABELS, '_'].includes(name)) scanner.refuse(`${name} cannot be a label of your own`, start);
    if (part.kind === 'anchor') scanner.refuse('expected a token after the label', start);
    if (!labels.includes(name) && labels.push(name) > LIMITS.labels + OWN_LABELS.length) {
      scanner.refuse(`a query may have at most ${LIMITS.labels} labels`, start);
    }
    return expanded(part, (test) => token({ ...test, labels: test.labels | (1 << labels.indexOf(name)) }));
  }

  private element(): Pattern<CqlToken> {
    const { scanner } = this;
    this.refuseUnsupported();
    const start = scanner.at;
    if (scanner.sees(QUOTE)) {
      const value = readValue(scanner);
      return token({ conditions: [{ kind: 'value', attribute: 'word', value, negated: false }], labels: 0 });
    }
    if (scanner.take(/\[\s*/y)) {
      const conditions = scanner.next === ']' ? [] : this.conditions(true);
      scanner.skipSpace();
      if (scanner.next === '') scanner.refuse('this [ is not closed; expected ]', start);
      return scanner.take(/\]/y) ? token({ conditions, labels: 0 }) : scanner.refuse('expected &, | or ]');
    }
    if (scanner.take(/\(/y)) {
      const inner = scanner.nested(() => this.alternatives());
      if (scanner.take(/\s*\)/y)) return inner;
      if (scanner.take(/\s*(?=::|!?within\b)/y)) scanner.refuse(':: and within inside parentheses are not supported');
      return scanner.sees(/\s*$/y)
        ? scanner.refuse('this ( is not closed; expected )', start)
        : this.refuse('expected )');
    }
    const anchor = scanner.take(/<\s*(\/?)\s*s\s*>/y);
    if (anchor) return { kind: 'anchor', at: anchor[1] ? 'end' : 'start' };
    const tag = scanner.sees(/<\/?[^<>]{0,60}>?/y);
    if (tag) scanner.refuse(`${tag[0]} is not supported in a pattern, only <s> and </s>; use within`);
    return scanner.refuse('expected a token, as in [lemma="Haus"] or "Haus"');
  }

  /** `note`, `<note/>`, `<note type="x"/>`, or with fields `<text author="x"/>`. */
  private region(negated: boolean): void {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.sees(/\d/y)) scanner.refuse('within a number of tokens or sentences is not supported; use []{0,5}');
    const [, bracket, name] =
      scanner.take(/(<\s*)?(\p{L}[\p{L}\w-]*)/uy) ??
      scanner.refuse('within a pattern is not supported; expected an element, as in within s');
    const isAround = AROUND_SENTENCE.test(name);
    const tests: Condition[] = [];
    let selector = name;
    while (bracket && scanner.sees(ELEMENT_ATTRIBUTE)) {
      const found = scanner.take(ELEMENT_ATTRIBUTE) as RegExpExecArray;
      const at = scanner.at;
      const value = readValue(scanner);
      if (isAround) tests.push({ kind: 'field', label: MATCH, field: found[1], value, negated: found[2] !== '' });
      else if (found[2] === '' && value.literals?.length === 1 && !/["\]]/.test(value.literals[0])) {
        selector += `[${found[1]}="${value.literals[0]}"]`;
      } else scanner.refuse(`!= and regular expressions are not supported for the attributes of <${name}>`, at);
    }
    if (bracket && !scanner.take(/\s*\/?\s*>/y)) scanner.refuse('expected an attribute, as in type="x", or />');
    if (!isAround) this.regions.push(negated ? { outside: selector } : { within: selector });
    else if (!negated) this.constraints.push(...tests);
    else if (tests.length > 0) this.constraints.push({ kind: 'not', part: { kind: 'and', parts: tests } });
    else scanner.refuse(`every match is within ${name}`, start);
  }
}

export function parseCql(text: string): CqlQuery {
  const scanner = new Scanner({ text });
  if (text.trim() === '') scanner.refuse('the query is empty; expected a token, as in [lemma="Haus"] or "Haus"', 0);
  return new Parser(scanner).query();
}
