/** Tells the marks of footnotes, which are no part of the text, from exponents and raised endings. */

const RAISED_DIGITS = /⁽?[⁰¹²³⁴-⁹]+⁾?/g;
const RAISED = /[⁰¹²³⁴-⁹]/;
/** What a mark clings to: a word, a year or a punctuation mark. A unit or a variable has an exponent instead. */
const HOST =
  /(?:[\p{L}\p{M}]{3}|(?<!\p{L})(?:a[bmn]|d[au]|e[rs]|i[mn]|ja|ob|so|um|wo|zu)|(?<![\d.,])\d{4}|[.,;:!?»«›‹“”‘’"'])$/iu;
const FUNCTION = /(?<!\p{L})(?:sin|cos|tan|log|sec|q[cdkm]m)$/u;
const SIGNS = /^(?:[([]?(?:\d{1,4}[a-z]?(?:, ?\d{1,4})*|[*†‡]{1,4})[)\]]?|\(?[a-z]{1,2}\))$/;

function takesMark(before: string): boolean {
  const end = before.slice(-8);
  return HOST.test(end) && !FUNCTION.test(end);
}

/** Whether raised `text` that touches `before` is a mark. `isDeclared` says that the markup refers to a note. */
export function isFootnoteMark(text: string, before: string, isDeclared: boolean): boolean {
  if (isDeclared) return SIGNS.test(text) || /^[([]?(?:\p{L}|[⁰¹²³⁴-⁹]+)[)\]]?$/u.test(text);
  return SIGNS.test(text) && (!/^\d+$/.test(text) || takesMark(before));
}

/** The first mark in raised digits, as in `Häuser¹`. `before` is the text that touches `text`. */
export function raisedMarkIn(text: string, before: string): { start: number; end: number } | undefined {
  if (!RAISED.test(text)) return undefined;
  for (const { 0: digits, index } of text.matchAll(RAISED_DIGITS)) {
    const end = index + digits.length;
    const isFraction = text[end] === '/' || text[end] === '⁄';
    if (!isFraction && takesMark(before + text.slice(0, index))) return { start: index, end };
  }
  return undefined;
}

export function withoutFootnoteMarks(text: string): string {
  let kept = '';
  let rest = text;
  for (let mark = raisedMarkIn(rest, ''); mark; mark = raisedMarkIn(rest, '')) {
    kept += rest.slice(0, mark.start);
    rest = rest.slice(mark.end).replace(/^(?=\p{L})/u, ' ');
  }
  return kept + rest;
}
