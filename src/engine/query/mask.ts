/** What stands between `<` and `>`: a class of forms, an anchor, or a mask for dictionary entries. */
import { SafeRegex } from './regex.js';
import type { Refuse } from './regex-syntax.js';
import { type Mask, type Pattern, type TokenTest, token } from './syntax.js';

/** `&`, `%` and `§` are punctuation to Unicode, but are read as words. */
const PUNCTUATION_SOURCE = '^[^\\P{P}&%§]+$';
export const PUNCTUATION = new RegExp(PUNCTUATION_SOURCE, 'u');

const FORM_CLASSES = new Map([
  ['MOT', '^[\\p{L}\\p{M}]+$'],
  ['MIN', '^[\\p{Ll}\\p{M}]+$'],
  ['MAJ', '^[\\p{Lu}\\p{M}]+$'],
  ['PRE', '^[\\p{Lu}\\p{Lt}]'],
  ['NB', '^\\d+$'],
  ['PUNCT', PUNCTUATION_SOURCE],
  ['PNC', PUNCTUATION_SOURCE],
]);

export const CLASS_NAMES = [...FORM_CLASSES.keys(), 'DIC', 'BOS', 'EOS'];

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

export function parseAngled(text: string, refuse: Refuse): Pattern {
  const name = text.trim();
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
