/** Parses the regular expressions of queries, so that two engines can be given the same one and its cost be known. */
import { LIMITS } from './limits.js';

export type RegexNode =
  /** `source` matches one character, and means the same to both engines. */
  | { readonly kind: 'character'; readonly source: string; readonly literal?: string }
  | { readonly kind: 'assertion'; readonly source: '^' | '$' | '\\b' | '\\B' | '\\<' | '\\>' }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly RegexNode[] }
  | { readonly kind: 'repeat'; readonly part: RegexNode; readonly min: number; readonly max: number };

export type Refuse = (reason: string, offset: number) => never;

/** In `pcre`, which CQL has, `\<` is the sign itself and `ß` has no other case. */
export type Dialect = 'wf' | 'pcre';

export const WORD_CHARACTERS = '\\p{L}\\p{M}\\p{N}\\p{Pc}';

/** Complements are spelled out, so that they can stand inside brackets too. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  w: WORD_CHARACTERS,
  W: '\\p{Pd}\\p{Ps}\\p{Pe}\\p{Pi}\\p{Pf}\\p{Po}\\p{S}\\p{Z}\\p{C}',
  d: '0-9',
  D: '\\x00-\\x2f\\x3a-\u{10ffff}',
  s: '\\p{Z}',
  S: '\\P{Z}',
};
const POSIX_CLASSES = new Map([
  ['alpha', '\\p{L}'],
  ['upper', '\\p{Lu}'],
  ['lower', '\\p{Ll}'],
  ['digit', '0-9'],
  ['alnum', '\\p{L}0-9'],
  ['punct', '\\p{P}'],
  ['space', '\\p{Z}'],
]);
const PROPERTY =
  /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|(?:Script=)?(Latin|Greek|Cyrillic|Hebrew|Arabic))$/;
export const SIGNS = { '?': [0, 1], '*': [0, Infinity], '+': [1, Infinity] } as const;

/** Text as a regular expression that matches just that. */
export function escapeRegex(text: string): string {
  return text.replace(/[^\w\x7f-\uffff]/g, (sign) => `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** One character, or the inside of a bracket expression. */
type Member = { readonly literal: string } | { readonly set: string };

class RegexParser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly refuse: Refuse,
    private readonly dialect: Dialect,
  ) {}

  parse(): RegexNode {
    const node = this.choice(0);
    if (this.at < this.text.length) this.refuse('this ) closes nothing; write \\) for the character', this.at);
    return node;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private choice(depth: number): RegexNode {
    if (depth > LIMITS.nesting) this.refuse(`groups may be nested at most ${LIMITS.nesting} deep`, this.at - 1);
    const alternatives: RegexNode[] = [];
    do {
      const parts: RegexNode[] = [];
      while (this.at < this.text.length && !'|)'.includes(this.text[this.at])) {
        const part = this.repeated(this.atom(depth));
        parts.push(...(part.kind === 'sequence' ? part.parts : [part]));
      }
      alternatives.push({ kind: 'sequence', parts });
    } while (this.take(/\|/y));
    return alternatives.length === 1 ? alternatives[0] : { kind: 'choice', parts: alternatives };
  }

  private repeated(part: RegexNode): RegexNode {
    const start = this.at;
    // Whether a repetition is lazy makes no difference to whether a word matches.
    const found = this.take(/(?:([?*+])|\{ *(?=,? *\d)(\d*) *(, *(\d*) *)?\})\??/y);
    if (!found) return part;
    const [, sign, least, comma, most] = found;
    const [min, max] = sign
      ? SIGNS[sign as keyof typeof SIGNS]
      : [Number(least), comma ? Number(most || Infinity) : Number(least)];
    if (min > max) this.refuse('the first number of a range must not be larger than the second', start);
    if (Number(most || least) > LIMITS.repetition) this.refuse(`a range may go up to ${LIMITS.repetition}`, start);
    return { kind: 'repeat', part, min, max };
  }

  private atom(depth: number): RegexNode {
    const start = this.at;
    const assertion = this.take(this.dialect === 'wf' ? /[$^]|\\[bB<>]/y : /[$^]|\\[bB]/y);
    if (assertion) return { kind: 'assertion', source: assertion[0] as '^' };
    if (this.take(/[?*+]/y)) this.refuse(`nothing to repeat; write \\${this.text[start]} for the character`, start);
    if (this.take(/\./y)) return { kind: 'character', source: '[^\\n]' };
    if (this.take(/\[/y)) return this.brackets(start);
    if (this.take(/\((?:\?:|\?P?<\w+>)?/y)) {
      const instead = this.dialect === 'wf' ? '/a/ & ~/b/ or /a/i' : '[word="a" & word!="b"] or "a"%c';
      if (this.take(/\?/y)) this.refuse(`look-around and inline flags are not supported; use ${instead}`, start);
      const inner = this.choice(depth + 1);
      return this.take(/\)/y) ? inner : this.refuse('this ( is not closed; expected )', start);
    }
    const member = this.member();
    if ('set' in member) return { kind: 'character', source: `[${member.set}]` };
    return { kind: 'character', source: escapeRegex(member.literal), literal: member.literal };
  }

  private brackets(start: number): RegexNode {
    let source = this.take(/\^/y) ? '[^' : '[';
    do {
      if (this.at >= this.text.length) this.refuse('this [ is not closed; expected ]', start);
      source += this.posixClass() ?? this.range();
    } while (!this.take(/\]/y));
    return { kind: 'character', source: `${source}]` };
  }

  private posixClass(): string | undefined {
    const start = this.at;
    const found = this.take(/\[:(\w+):\]/y);
    return found ? (POSIX_CLASSES.get(found[1]) ?? this.refuse(`there is no class ${found[0]}`, start)) : undefined;
  }

  private range(): string {
    const start = this.at;
    const low = this.member();
    if ('set' in low) return low.set;
    if (!this.take(/-(?=[^\]])/y)) return escapeRegex(low.literal);
    const high = this.member();
    if ('set' in high || Number(high.literal.codePointAt(0)) < Number(low.literal.codePointAt(0))) {
      return this.refuse('expected a range from a lower to a higher character', start);
    }
    return `${escapeRegex(low.literal)}-${escapeRegex(high.literal)}`;
  }

  private member(): Member {
    const start = this.at;
    const plain = this.take(/([^\\])|\\([^a-zA-Z\d])/uy);
    if (plain) return { literal: plain[1] ?? plain[2] };
    const shorthand = this.take(/\\([wWdDsS])/y);
    if (shorthand) return { set: SHORTHANDS[shorthand[1]] };
    const code = this.take(/\\(?:[xu]\{([\da-fA-F]{1,5})\}|x([\da-fA-F]{2})|u([\da-fA-F]{4}))/y);
    if (code) return { literal: String.fromCodePoint(Number.parseInt(code[1] ?? code[2] ?? code[3], 16)) };
    const property = this.take(/\\([pP])(?:\{([^}]*)\}|(\w))/y);
    if (property) {
      const known = PROPERTY.exec(property[2] ?? property[3]);
      if (!known) this.refuse('expected a Unicode category such as \\p{Lu}, or a script such as \\p{Greek}', start);
      return { set: `\\${property[1]}{${known[1] ? `Script=${known[1]}` : known[0]}}` };
    }
    if (this.take(/\\[1-9k]/y)) this.refuse('back-references are not supported', start);
    return this.refuse('unknown escape; expected one of \\w \\d \\s \\b \\p{…}, or \\ before a sign', start);
  }
}

function sizeOf(node: RegexNode): number {
  if (node.kind === 'repeat') return (1 + sizeOf(node.part)) * Math.max(1, node.max === Infinity ? node.min : node.max);
  return 'parts' in node ? node.parts.reduce((sum, part) => sum + Math.max(1, sizeOf(part)), 0) : 1;
}

export function parseRegex(text: string, refuse: Refuse, dialect: Dialect): RegexNode {
  const node = new RegexParser(text, refuse, dialect).parse();
  if (sizeOf(node) > LIMITS.regexSize) {
    refuse(`written out, a regular expression may have at most ${LIMITS.regexSize} parts`, 0);
  }
  return node;
}
