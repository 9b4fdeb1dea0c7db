/** What stands between `<` and `>`: a class of forms, an anchor, or a mask for dictionary entries. */
import { SafeRegex } from './regex.js';
import type { Refuse } from './regex-syntax.js';
import { type Mask, type Pattern, type TokenTest, token } from './syntax.js';

/** `&`, `%` and `§` are punctuation to Unicode, but are read as words. */
const PUNCTUATION_SOURCE = '^[^\\P{P}&%§]+$';
export const PUNCTUATION = new RegExp(PUNCTUATION_SOURCE, 'u');

const LETTERS_SOURCE = '^[\\p{L}\\p{M}]+$';

const FORM_CLASSES = new Map([
  ['MOT', LETTERS_SOURCE],
  ['MIN', '^[\\p{Ll}\\p{M}]+$'],
  ['MAJ', '^[\\p{Lu}\\p{M}]+$'],
  ['PRE', '^[\\p{Lu}\\p{Lt}]'],
  ['NB', '^\\d+$'],
  ['PUNCT', PUNCTUATION_SOURCE],
  ['PNC', PUNCTUATION_SOURCE],
]);

/** Unitex has an English name beside each French one. */
const ENGLISH_NAMES = new Map([
  ['WORD', 'MOT'],
  ['LOWER', 'MIN'],
  ['UPPER', 'MAJ'],
  ['FIRST', 'PRE'],
]);

export const CLASS_NAMES = [...FORM_CLASSES.keys(), 'DIC', 'BOS', 'EOS', ...ENGLISH_NAMES.keys(), 'TOKEN'];

export const punctuationTest = (): TokenTest => ({ kind: 'formPattern', regex: new SafeRegex(PUNCTUATION_SOURCE) });

export const unescaped = (text: string): string => text.replace(/\\(.)/gs, '$1');

function parseMask(text: string, refuse: Refuse): Mask {
  const bare = text.replace(/\\./gs, '__');
  const field = (from: number, to: number): string => unescaped(text.slice(from, to).trim());
  const dot = bare.lastIndexOf('.');
  const comma = bare.indexOf(',', 1);
  if (comma > dot) refuse('expected a dot after the lemma, as in <fällt,fallen.V>', text.length);
  const form = comma < 0 ? undefined : field(0, comma);
  const lemma = (dot < 0 ? '' : field(comma + 1, dot)) || form;
  const lists: Record<string, string[]> = { '+': [], '~': [], ':': [] };
  for (const { 0: part, 1: sign, index } of bare.slice(dot + 1).matchAll(/([+~:]|^(?=\s*[^\s+~:]))[^+~:]*/g)) {
    const start = dot + 1 + index + sign.length;
    const name = field(start, dot + 1 + index + part.length);
    if (name === '') refuse(`expected ${sign === ':' ? 'inflection letters' : 'a code'} after ${sign}`, start);
    lists[sign || '+'].push(name);
  }
  if (!lemma && Object.values(lists).every((list) => list.length === 0)) refuse('expected a code, as in <N>', 0);
  return { form, lemma, codes: lists['+'], excluded: lists['~'], inflections: lists[':'] };
}

const nameOf = (text: string): string => ENGLISH_NAMES.get(text.trim()) ?? text.trim();

/** As in Unitex, `<!N>` is a word that is no noun, and only the opposite of a kind of token may be any other. */
function parseNegated(text: string, refuse: Refuse): Pattern {
  const pattern = /^\s*!/.test(text) ? undefined : parseAngled(text, refuse);
  if (pattern?.kind !== 'token' || pattern.test.kind === 'any' || pattern.test.kind === 'mention') {
    return refuse('expected a class or a code after !, as in <!DIC> or <!N>', 0);
  }
  const not: TokenTest = { kind: 'not', test: pattern.test };
  if (['MOT', 'NB', 'PUNCT', 'PNC'].includes(nameOf(text))) return token(not);
  return token({ kind: 'and', tests: [{ kind: 'formPattern', regex: new SafeRegex(LETTERS_SOURCE) }, not] });
}

export function parseAngled(text: string, refuse: Refuse): Pattern {
  const name = nameOf(text);
  if (name.startsWith('!')) {
    const start = text.indexOf('!') + 1;
    return parseNegated(text.slice(start), (reason, offset) => refuse(reason, start + offset));
  }
  if (name === 'TOKEN') return token({ kind: 'any' });
  if (name === 'BOS' || name === 'EOS') return { kind: 'anchor', at: name === 'BOS' ? 'start' : 'end' };
  if (name.startsWith('@')) {
    const id = unescaped(name.replace(/^@\s*#?/, '')) || refuse('expected an id after @, as in <@kant>', text.length);
    return token({ kind: 'mention', id });
  }
  if (name === 'DIC') return token({ kind: 'known' });
  const source = FORM_CLASSES.get(name);
  if (source) return token({ kind: 'formPattern', regex: new SafeRegex(source) });
  return token({ kind: 'mask', mask: parseMask(text, refuse) });
}
