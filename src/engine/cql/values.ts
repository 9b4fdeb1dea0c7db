/** Reads what is between quotes, and the flags after it. */
import { fold } from '../../base/text/fold.js';
import { SafeRegex } from '../query/regex.js';
import { escapeRegex, parseRegex } from '../query/regex-syntax.js';
import type { Scanner } from '../query/scanner.js';
import type { Flags, Value } from './syntax.js';

/** A quote inside is escaped, or written twice. Word processors make the third kind of the first. */
const STRING = /"((?:\\.|""|[^\\"])*)"|'((?:\\.|''|[^\\'])*)'|[„“”]((?:\\.|[^\\“”"])*)[“”"]/sy;
export const QUOTE = /\s*["'„“”]/y;
const WORDS = /^(?:\\[^\w<>]|[^\\.?*+^$()[\]{}])*$/;

export const withoutAccents = (text: string): string =>
  /[^ -~]/.test(text) ? text.normalize('NFD').replace(/\p{M}/gu, '').normalize() : text;

export const matches = ({ regex, anyAccents }: Value, text: string): boolean =>
  regex.test(anyAccents ? withoutAccents(text) : text);

export function readFlags(scanner: Scanner): Flags & { readonly isLiteral: boolean } {
  let letters = '';
  while (scanner.take(/\s*%/y)) {
    letters += (scanner.take(/[cdl]+(?!\w)/y) ?? scanner.refuse('expected the flags c, d or l after %'))[0];
  }
  return { anyCase: letters.includes('c'), anyAccents: letters.includes('d'), isLiteral: letters.includes('l') };
}

export function readValue(scanner: Scanner, alwaysLiteral = false): Value {
  scanner.skipSpace();
  const start = scanner.at;
  const found = scanner.take(STRING) ?? scanner.refuse('this quotation is not closed; expected a closing quote');
  const quote = found[0][0];
  const unquoted = (pair: string): string =>
    pair[1] === quote && (pair[0] === quote || pair[0] === '\\') ? quote : pair;
  const written = fold(
    found
      .slice(1)
      .join('')
      .replace(/\\.|""|''/gs, unquoted),
  );
  const flags = readFlags(scanner);
  const isLiteral = alwaysLiteral || flags.isLiteral;
  // BlackLab and Sketch Engine write the flag c like this.
  const [, inlineFlag, text] = (isLiteral ? ['', '', written] : /^(\(\?-?i\))?(.*)$/s.exec(written)) as string[];
  const [anyCase, anyAccents] = [flags.anyCase || inlineFlag === '(?i)', flags.anyAccents];
  const bare = anyAccents ? withoutAccents(text) : text;
  const source = isLiteral ? escapeRegex(bare) : bare;
  const refuse = scanner.refuseFrom(start + 1 + (inlineFlag?.length ?? 0));
  // On its own first, or `a)(b` would pass.
  parseRegex(source, refuse, 'pcre');
  const regex = new SafeRegex(`^(?:${source})$`, anyCase, (reason) => refuse(reason, 0), 'pcre');
  const words = (): string[] => (text.match(/(?:\\.|[^|])+/g) ?? []).map((word) => word.replace(/\\(.)/g, '$1'));
  const literals = anyCase || anyAccents ? undefined : isLiteral ? [text] : WORDS.test(text) ? words() : undefined;
  return { text, regex, literals, anyCase, anyAccents };
}
