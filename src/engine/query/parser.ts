/** The grammar of queries, from the loosest: sequence, `!`, repetition, `|`, `&`, `~`. */
import { punctuationTest } from './mask.js';
import { type GraphCall, readGraphCall, readOperand } from './operands.js';
import type { QuerySource, Site } from './query-error.js';
import { readRange } from './range.js';
import { SIGNS } from './regex-syntax.js';
import { Scanner } from './scanner.js';
import { choice, holdsMention, type Pattern, repeat, sequence, type TokenTest, token } from './syntax.js';

export interface ParseOptions {
  readonly wildcards: boolean;
  loadGraph(call: GraphCall, site: Site): Pattern;
}

const GAP = /[*+](?=$|[\s(){|&!~"„“[<])/y;

function holdsGraph(pattern: Pattern): boolean {
  return pattern.kind === 'graph' || ('part' in pattern && holdsGraph(pattern.part));
}

class Parser {
  constructor(
    private readonly scanner: Scanner,
    private readonly options: ParseOptions,
  ) {}

  query(): Pattern {
    const pattern = this.sequence();
    if (this.scanner.next === ')') this.scanner.refuse('this ) closes nothing; write ")" to find this sign');
    return pattern;
  }

  private sequence(): Pattern {
    const parts: Pattern[] = [];
    do {
      parts.push(this.element());
      this.scanner.skipSpace();
    } while (this.scanner.next !== '' && this.scanner.next !== ')');
    return sequence(parts);
  }

  private element(): Pattern {
    if (!this.scanner.take(/\s*!/y)) return this.alternatives();
    return { kind: 'quiet', part: this.scanner.nested(() => this.element()) };
  }

  /** Alternatives for one token are one pattern, so a repetition after the last repeats them all. */
  private alternatives(): Pattern {
    const { scanner } = this;
    const parts: Pattern[] = [];
    for (let start = scanner.at; ; start = scanner.at) {
      const operand = parts.length > 0 && scanner.sees(/\s*!/y) ? this.element() : this.conjunction();
      const repeated = this.repeated(operand);
      const more = scanner.take(this.options.wildcards ? /\s*\||\/|\s+\/(?=\s)/y : /\s*\|/y);
      if (!more && parts.length === 0) return repeated;
      if (holdsGraph(operand)) this.refuseOperand(operand, '|', start);
      if (more) {
        parts.push(repeated);
        continue;
      }
      const tests = [...parts, operand].flatMap((part) => (part.kind === 'token' ? [part.test] : []));
      if (tests.length <= parts.length) return choice([...parts, repeated]);
      const any = token<TokenTest>({ kind: 'or', tests });
      return repeated !== operand && repeated.kind === 'repeat' ? { ...repeated, part: any } : any;
    }
  }

  private conjunction(): Pattern {
    let start = this.scanner.at;
    const first = this.negation();
    if (!this.scanner.sees(/\s*&/y)) return first;
    const tests = [this.testOf(first, '&', start)];
    while (this.scanner.take(/\s*&/y)) {
      start = this.scanner.at;
      tests.push(this.testOf(this.negation(), '&', start));
    }
    return token({ kind: 'and', tests });
  }

  private negation(): Pattern {
    const { scanner } = this;
    scanner.skipSpace();
    if (scanner.next === '!') scanner.refuse('! hides a whole pattern and must stand before it; "not" is written ~');
    if (!scanner.take(/~/y)) return this.operand();
    const start = scanner.at;
    const operand = this.scanner.nested(() => this.negation());
    return token({ kind: 'not', test: this.testOf(operand, '~', start) });
  }

  private operand(): Pattern {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.take(/\(/y)) {
      const inner = this.scanner.nested(() => this.sequence());
      return scanner.take(/\)/y) ? inner : scanner.refuse('this ( is not closed; expected )', start);
    }
    const gap = scanner.take(GAP);
    if (gap) return this.gap(gap[0] as '*' | '+');
    const call = readGraphCall(scanner);
    if (call) return this.options.loadGraph(call, { source: scanner.source, position: start });
    return readOperand(scanner, this.options.wildcards);
  }

  private gap(sign: '*' | '+'): Pattern {
    const range = readRange(this.scanner);
    if (!range && sign === '*' && this.options.wildcards) return token({ kind: 'not', test: punctuationTest() });
    const [min, max] = range ?? SIGNS[sign];
    return repeat(token({ kind: 'any' }), min, max);
  }

  private repeated(part: Pattern): Pattern {
    const { scanner } = this;
    const sign = scanner.take(/\s*\?|[*+]/y);
    const range = sign ? SIGNS[sign[0].trim() as keyof typeof SIGNS] : readRange(this.scanner);
    if (!range) return part;
    if (scanner.sees(/[*+]|\s*[?{]/y)) {
      scanner.skipSpace();
      scanner.refuse('a pattern takes one repetition; put it in parentheses to repeat it again');
    }
    if (scanner.take(/\s*(?=&)/y)) scanner.refuse('& joins patterns for one token; write (a & b)+ to repeat both');
    return repeat(part, ...range);
  }

  private testOf(pattern: Pattern, operator: string, start: number): TokenTest {
    return pattern.kind === 'token' && !holdsMention(pattern.test)
      ? pattern.test
      : this.refuseOperand(pattern, operator, start);
  }

  private refuseOperand(pattern: Pattern, operator: string, start: number): never {
    this.scanner.at = start;
    this.scanner.skipSpace();
    if (pattern.kind === 'token') this.scanner.refuse(`a mention can be several tokens, and ${operator} needs one`);
    if (holdsGraph(pattern)) this.scanner.refuse(`a subgraph cannot be joined by ${operator}`);
    return this.scanner.refuse(`expected a pattern for one token, as ${operator} needs`);
  }
}

export function parseQuery(source: QuerySource, options: ParseOptions): Pattern {
  const scanner = new Scanner(source);
  if (source.text.trim() === '') scanner.refuse('the query is empty; expected a word or another pattern', 0);
  return new Parser(scanner, options).query();
}
