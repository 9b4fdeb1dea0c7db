/**
 * The strings of types, as excerpts and the root hold them. An excerpt's first part is its tokens, as numbers among the
 * root's common words and then its own. The places of its second part are the types of its own.
 */
import { SEPARATOR } from '../../../engine/index/encoding.js';
import type { Vocabulary } from '../../../engine/index/vocabulary.js';

export type Word = readonly [form: string, lemma: string, norm: string];

/** The digit that stands for the whole form. */
const ALL = 9;

export const wordOf = (vocabulary: Vocabulary, type: number): Word => [
  vocabulary.form(type),
  vocabulary.lemma(type) ?? '',
  vocabulary.norm(type),
];

/** A lemma or norm is nothing if it is the form; else a digit for the form's letters to cut, and those to add. */
function editOf(form: string, other: string): string {
  let kept = 0;
  while (kept < form.length && form[kept] === other[kept] && form.charCodeAt(kept) < 0xd800) kept++;
  if (other === form) return '';
  return form.length - kept < ALL && kept > 0 ? form.length - kept + other.slice(kept) : ALL + other;
}

const edited = (form: string, edit = ''): string =>
  edit === '' ? form : (Number(edit[0]) === ALL ? '' : form.slice(0, form.length - Number(edit[0]))) + edit.slice(1);

/** No string of a vocabulary holds a line end. */
export function lineOf([form, ...others]: Word): string {
  const strings = [form, ...others.map((other) => editOf(form, other))];
  while (strings.length > 1 && strings.at(-1) === '') strings.pop();
  return strings.join(SEPARATOR);
}

export function wordIn(line: string): Word {
  const [form, lemma, norm] = line.split(SEPARATOR);
  return [form, edited(form, lemma), edited(form, norm)];
}
