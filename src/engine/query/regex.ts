/** Regular expressions that cannot stall: the native engine gets a word only if its backtracking has a small bound. */

import { UsageError } from '../../base/errors.js';
import { host } from '../../base/host.js';
import { type Dialect, escapeRegex, parseRegex, type Refuse, type RegexNode, WORD_CHARACTERS } from './regex-syntax.js';

/** The most paths that the native engine may have to try on one word. */
const NATIVE_PATHS = 20_000;
const WORD_LENGTHS = [4096, 1024, 128, 64, 32, 24, 16, 12, 8];

const WORD = `[${WORD_CHARACTERS}]`;
const NATIVE_ASSERTIONS = {
  '^': '^',
  $: '$',
  '\\b': `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`,
  '\\B': `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`,
  '\\<': `(?<!${WORD})(?=${WORD})`,
  '\\>': `(?<=${WORD})(?!${WORD})`,
};
const LINEAR_ASSERTIONS: Readonly<Record<string, string>> = { '\\<': '\\b(?m:^)', '\\>': '\\b(?m:$)' };

type Leaf = Extract<RegexNode, { source: string }>;

/** At least the number of ways in which `node` can be tried at one place in a word of this length. */
function pathsThrough(node: RegexNode, length: number): number {
  if ('source' in node) return 1;
  if (node.kind === 'repeat') {
    const turns = Math.min(node.max, node.min + length);
    return (turns - node.min + 1) * pathsThrough(node.part, length) ** turns;
  }
  const paths = node.parts.map((part) => pathsThrough(part, length));
  return node.kind === 'choice' ? paths.reduce((a, b) => a + b) : paths.reduce((a, b) => a * b, 1);
}

function nativeSource(node: RegexNode): string {
  if ('source' in node) return node.kind === 'assertion' ? NATIVE_ASSERTIONS[node.source] : node.source;
  if (node.kind !== 'repeat') return `(?:${node.parts.map(nativeSource).join(node.kind === 'choice' ? '|' : '')})`;
  return `(?:${nativeSource(node.part)}){${node.min},${node.max === Infinity ? '' : node.max}}`;
}

/** Repetitions are written out, since RE2 has a lower limit of its own for nested ones. */
function linearSource(node: RegexNode, leaf: (node: Leaf) => string): string {
  if ('source' in node) return leaf(node);
  if (node.kind !== 'repeat') {
    return `(?:${node.parts.map((part) => linearSource(part, leaf)).join(node.kind === 'choice' ? '|' : '')})`;
  }
  const part = `(?:${linearSource(node.part, leaf)})`;
  if (node.max === Infinity) return node.min === 0 ? `${part}*` : `${part.repeat(node.min)}+`;
  return part.repeat(node.min) + `${part}?`.repeat(node.max - node.min);
}

function hasWordBoundary(node: RegexNode): boolean {
  if ('source' in node) return node.kind === 'assertion' && node.source[0] === '\\';
  return node.kind === 'repeat' ? hasWordBoundary(node.part) : node.parts.some(hasWordBoundary);
}

/**
 * RE2's `\b` knows only ASCII. So where it is used, each character of the word is put between two ASCII ones of its
 * own kind, and each character of the expression matches three. Line breaks go around what is no letter, so that
 * the start and end of a line tell on which side of a boundary the word is.
 */
function linearTest(node: RegexNode, ignoreCase: boolean): (word: string) => boolean {
  const RE2JS = host.linearRegex();
  const padded = hasWordBoundary(node);
  const leaf = ({ kind, source }: Leaf): string =>
    (padded && kind === 'character' ? `.${source}.` : (LINEAR_ASSERTIONS[source] ?? source)).replaceAll(
      '{Script=',
      '{',
    );
  const source = (padded ? '^(?:...)*' : '') + linearSource(node, leaf);
  const regex = RE2JS.compile(source, RE2JS.DOTALL | (ignoreCase ? RE2JS.CASE_INSENSITIVE : 0));
  if (!padded) return (word) => regex.test(word);
  const letter = new RegExp(WORD, 'u');
  return (word) => regex.test(Array.from(word, (sign) => (letter.test(sign) ? `a${sign}a` : `\n${sign}\n`)).join(''));
}

const isS = (node: RegexNode | undefined): boolean => node?.kind === 'character' && /^s$/i.test(node.literal ?? '');

/** Lets each `ss` match `ß` too, which in upper case it is. */
function withSharpS(node: RegexNode): RegexNode {
  if ('source' in node) return node;
  if (node.kind === 'repeat') return { ...node, part: withSharpS(node.part) };
  if (node.kind === 'choice') return { ...node, parts: node.parts.map(withSharpS) };
  const spelled = (text: string): RegexNode => ({
    kind: 'sequence',
    parts: Array.from(text, (source) => ({ kind: 'character', source })),
  });
  const parts: RegexNode[] = [];
  for (let at = 0; at < node.parts.length; at++) {
    if (isS(node.parts[at]) && isS(node.parts[at + 1])) {
      const ways = isS(node.parts[at + 2]) ? ['sss', 'ßs', 'sß'] : ['ss', 'ß'];
      parts.push({ kind: 'choice', parts: ways.map(spelled) });
      at += ways[0].length - 1;
    } else parts.push(withSharpS(node.parts[at]));
  }
  return { ...node, parts };
}

/** For each character of a piece of text, the ways in which it may be spelled. */
export type Spellings = readonly (readonly string[])[];

const refuseUsage: Refuse = (reason) => {
  throw new UsageError(reason);
};

export class SafeRegex {
  /** What every matching word starts with. */
  readonly prefix: Spellings;
  /** The longest piece that every matching word holds; `\n` stands for its end. */
  readonly piece: Spellings;
  /** Whether each word that holds `piece` matches. */
  readonly isPiece: boolean;
  private readonly node: RegexNode;
  private readonly longestNative: number;
  private readonly foldsSharpS: boolean;
  private native: RegExp | undefined;
  private linear: ((word: string) => boolean) | undefined;

  constructor(
    private readonly source: string,
    private readonly ignoreCase = false,
    refuse: Refuse = refuseUsage,
    dialect: Dialect = 'wf',
  ) {
    const node = parseRegex(source, refuse, dialect);
    const knowsSharpS = ignoreCase && dialect === 'wf';
    this.node = knowsSharpS ? withSharpS(node) : node;
    this.foldsSharpS = knowsSharpS && /[ßẞ]/.test(source);
    const parts = this.node.kind === 'sequence' ? this.node.parts : [];
    const anchored = parts[0]?.kind === 'assertion' && parts[0].source === '^';
    const isCheap = (length: number): boolean =>
      pathsThrough(this.node, length) * (anchored ? 1 : length) <= NATIVE_PATHS;
    this.longestNative = WORD_LENGTHS.find(isCheap) ?? -1;
    const pieces = this.literalPieces(parts.slice(anchored ? 1 : 0));
    this.prefix = anchored ? pieces[0].filter(([sign]) => sign !== '\n') : [];
    this.piece = pieces.reduce((longest, piece) => (piece.length > longest.length ? piece : longest));
    this.isPiece = !anchored && !ignoreCase && pieces.length === 1;
  }

  /** `*` stands for any characters, and `pieces` are what is between the stars. */
  static wildcard(pieces: readonly string[], refuse?: Refuse): SafeRegex {
    const source = `^${pieces.map(escapeRegex).join('.*')}$`.replace(/^\^(?:\.\*)+|(?:\.\*)+\$$/g, '');
    return new SafeRegex(source, false, refuse);
  }

  /** Roughly the most steps that `test` takes on a usual word. */
  get cost(): number {
    return this.longestNative >= 32 ? 10 : 20 * this.source.length;
  }

  /** Whether `word` contains a match. */
  test(word: string): boolean {
    return this.matches(word) || (this.foldsSharpS && word.includes('SS') && this.matches(word.replaceAll('SS', 'ß')));
  }

  toJSON(): string {
    return `/${this.source}/${this.ignoreCase ? 'i' : ''}`;
  }

  private matches(word: string): boolean {
    if (word.length <= this.longestNative) {
      this.native ??= new RegExp(nativeSource(this.node), this.ignoreCase ? 'iu' : 'u');
      return this.native.test(word);
    }
    this.linear ??= linearTest(this.node, this.ignoreCase);
    return this.linear(word);
  }

  private literalPieces(parts: readonly RegexNode[]): string[][][] {
    const pieces: string[][][] = [[]];
    for (const [at, part] of parts.entries()) {
      const isEnd = part.kind === 'assertion' && part.source === '$' && at === parts.length - 1;
      const spellings = isEnd ? ['\n'] : part.kind === 'character' ? this.spellingsOf(part.literal) : undefined;
      if (spellings) pieces[pieces.length - 1].push(spellings);
      else pieces.push([]);
    }
    return pieces;
  }

  /** Beyond these characters, a letter may have more than two cases. No word holds a line break. */
  private spellingsOf(literal: string | undefined): string[] | undefined {
    if (literal === undefined || /[\n\p{Cs}]/u.test(literal)) return undefined;
    if (!this.ignoreCase) return [literal];
    return /[ -~äöüÄÖÜ]/.test(literal) ? [...new Set([literal.toLowerCase(), literal.toUpperCase()])] : undefined;
  }
}
