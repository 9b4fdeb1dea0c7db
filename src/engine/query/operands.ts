/** Reads the operands of a query: words, quoted forms, tags, regular expressions, masks and subgraph calls. */
import { fold } from '../../base/text/fold.js';
import { parseAngled, unescaped } from './mask.js';
import { SafeRegex } from './regex.js';
import type { Scanner } from './scanner.js';
import { choice, type Pattern, sequence, type TokenTest, token } from './syntax.js';

export const QUOTED =
  /"((?:\\.|[^\\"])*)"|'((?:\\.|[^\\'])*)'|[„“”]((?:\\.|[^\\“”"])*)[“”"]|[‚‘]((?:\\.|[^\\‘’'])*)[‘’']/sy;
const REGEX = /\/((?:\\.|\[(?:\\.|[^\\\]])*\]|[^\\/[])*)\//sy;
/** Where brackets do not pair up, the expression's own parser says so. */
const LOOSE_REGEX = /\/((?:\\.|[^\\/])*)\//sy;
const ANGLED = /<((?:\\.|[^\\<>])*)>/sy;
const TAG = /\[([^[\]]*)\]/y;
const WORD = /(?:\\.|[^\s\\()[\]<>{}&|~!?+"„“”])+/sy;
const WORD_BEFORE_SLASH = /(?:\\.|[^\s\\()[\]<>{}&|~!?+"„“”/])+/sy;
const GRAPH_PATH = /([^\s()[\]<>{}&|~!?*"'„“”\\^$]{1,1000}\.json)(?![^\s()|&?*+{])|"([^"]+\.json)"(?=\()/iy;

export interface GraphCall {
  readonly path: string;
  readonly args: readonly string[];
}

function readRegex(scanner: Scanner): SafeRegex {
  const start = scanner.at;
  const found =
    scanner.take(REGEX) ??
    scanner.take(LOOSE_REGEX) ??
    scanner.refuse('this regular expression is not closed; expected a second /');
  if (found[1] === '') scanner.refuse('expected a regular expression between the slashes', start + 1);
  const flags = scanner.take(/\p{L}*/uy)?.[0] ?? '';
  if (flags !== '' && flags !== 'i') scanner.refuse('expected the flag i or a space', scanner.at - flags.length);
  return new SafeRegex(fold(found[1]), flags === 'i', scanner.refuseFrom(start + 1));
}

function readQuoted(scanner: Scanner): Pattern {
  const start = scanner.at;
  const found = scanner.take(QUOTED) ?? scanner.refuse('this quotation is not closed; expected a closing quote');
  const text = fold(unescaped(found.slice(1).join(''))).trim();
  if (text === '') scanner.refuse('expected a word between the quotes', start + 1);
  const forms = text.split(/\s+/);
  const exact = (text: string): Pattern => token({ kind: 'form', text });
  if (forms.length === 1) return exact(text);
  const words = forms.map((text): Pattern => token({ kind: 'form', text, inPhrase: true }));
  // One token may hold a space too, as `z. B.` can.
  return choice([sequence(words), exact(forms.join(' '))]);
}

function readTag(scanner: Scanner): TokenTest {
  const start = scanner.at;
  if (scanner.take(/\[\s*(?=\/[^\]])/y)) {
    const regex = readRegex(scanner);
    if (!scanner.take(/\s*\]/y)) scanner.refuse('expected ] after the regular expression');
    return { kind: 'tagPattern', regex, text: regex.toJSON() };
  }
  const text = fold((scanner.take(TAG) ?? scanner.refuse('this [ is not closed; expected a tag and ]'))[1]).trim();
  if (text === '') scanner.refuse('expected a tag, as in [NN]; any one token is * {1}', start + 1);
  if (/=\s*["']/.test(text)) {
    scanner.refuse('expected a tag, as in [NN]; a form is written "Haus", a lemma Haus', start + 1);
  }
  if (!text.includes('*')) return { kind: 'tag', text };
  return { kind: 'tagPattern', regex: SafeRegex.wildcard(text.split('*'), scanner.refuseFrom(start)), text };
}

function readWord(scanner: Scanner, wildcards: boolean): TokenTest {
  const start = scanner.at;
  const found = scanner.take(wildcards ? WORD_BEFORE_SLASH : WORD) ?? scanner.refuse('expected a character after \\');
  const pieces = [''];
  for (const [part] of found[0].matchAll(/\\.|./gs)) {
    if (part === '*') pieces.push('');
    else pieces[pieces.length - 1] += unescaped(part);
  }
  if (!wildcards && pieces.length === 2 && pieces[1] === '') {
    // The only star is at the end, where it repeats the word.
    pieces.pop();
    scanner.at--;
  }
  if (pieces.length === 1) return { kind: 'word', text: fold(pieces[0]) };
  return {
    kind: 'formPattern',
    regex: SafeRegex.wildcard(pieces.map(fold), (reason) => scanner.refuse(reason, start)),
  };
}

/** The arguments are split at commas that are not inside quotes, brackets, parentheses or a regular expression. */
function readArguments(scanner: Scanner): string[] {
  const opening = scanner.at++;
  const args: string[] = [];
  for (let depth = 0, start = scanner.at; ; ) {
    const { next } = scanner;
    if (next === '') scanner.refuse('this ( is not closed; expected )', opening);
    if (depth === 0 && (next === ',' || next === ')')) {
      args.push(scanner.text.slice(start, scanner.at++).trim());
      if (next === ')') return args.length === 1 && args[0] === '' ? [] : args;
      start = scanner.at;
    } else if (
      ![QUOTED, REGEX, TAG, ANGLED, /\{[\d\s,]*\}/y, /(?:\\.|[\p{L}\d.][\p{L}\d.'/-]*)/suy].some((part) =>
        scanner.take(part),
      )
    ) {
      depth += next === '(' ? 1 : next === ')' ? -1 : 0;
      scanner.at++;
    }
  }
}

export function readGraphCall(scanner: Scanner): GraphCall | undefined {
  const found = scanner.take(GRAPH_PATH);
  if (!found) return undefined;
  return { path: found[1] ?? found[2], args: scanner.next === '(' ? readArguments(scanner) : [] };
}

/** Any operand but a group, a gap or a subgraph. */
export function readOperand(scanner: Scanner, wildcards: boolean): Pattern {
  const { at, next } = scanner;
  if (next === '/') return token({ kind: 'formPattern', regex: readRegex(scanner) });
  if (next === '[') return token(readTag(scanner));
  if (next === '<') {
    const found = scanner.take(ANGLED) ?? scanner.refuse('this < is not closed; expected a code and >');
    return parseAngled(fold(found[1]), scanner.refuseFrom(at + 1));
  }
  if (next === '') scanner.refuse('the query ends too early; expected a word or another pattern');
  if ('"\'„“”‚‘'.includes(next)) return readQuoted(scanner);
  if (')]>{}&|?+'.includes(next)) {
    scanner.refuse(`expected a word or another pattern; write "${next}" to find this sign`);
  }
  return token(readWord(scanner, wildcards));
}
