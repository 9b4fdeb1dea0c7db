import { isSpace } from '../../base/text/spaces.js';
import { IN_WORD, type Level, type Mark, type Portion, type Range } from './portion.js';

/** `range` with the marks around it, and for a sentence the white space too: all that an added element may take in. */
function reach({ text }: Portion, { start, end }: Range, level: Level): Range {
  const isFiller = (at: number): boolean => {
    const code = text.charCodeAt(at);
    return code === 0 || (level !== IN_WORD && isSpace(code));
  };
  while (start > 0 && isFiller(start - 1)) start--;
  while (end < text.length && isFiller(end)) end++;
  return { start, end };
}

/** Pairs the start and end tags that an element of this level can hold whole. A comment is its own partner. */
function partnersAmong(marks: readonly Mark[], level: Level): Map<Mark, Mark> {
  const partners = new Map<Mark, Mark>();
  let open: Mark[] = [];
  for (const mark of marks) {
    if (mark.level > level) open = [];
    else if (mark.kind === 'open') open.push(mark);
    else {
      const partner = mark.kind === 'close' ? open.pop() : mark;
      if (partner) partners.set(mark, partner).set(partner, mark);
    }
  }
  return partners;
}

/**
 * The fewest ranges that cover `spans`, which are in order, and that can each become one well-formed element:
 * one for `<hi>D</hi>ie`, two for `<hi>ein Wald</hi>weg`.
 */
export function enclose(portion: Portion, spans: readonly Range[], level: Level): Range[] {
  const whole = { start: spans[0].start, end: spans[spans.length - 1].end };
  if (portion.markFrom(whole.start) === portion.markFrom(whole.end)) return [whole];
  const { start, end } = reach(portion, whole, level);
  const marks = portion.marks.slice(portion.markFrom(start), portion.markFrom(end));
  const partners = partnersAmong(marks, level);
  const ranges: { start: number; end: number }[] = [];
  let next = 0;
  for (const span of spans) {
    const first = next;
    while (next < marks.length && marks[next].at < span.start) next++;
    const range = ranges.at(-1);
    const between = marks.slice(first, next);
    if (!range || between.some((mark) => !partners.has(mark))) {
      ranges.push({ start: span.start, end: span.end });
      continue;
    }
    range.end = Math.max(range.end, span.end);
    for (const mark of between) {
      const { at } = partners.get(mark) as Mark;
      range.start = Math.min(range.start, at);
      range.end = Math.max(range.end, at + 1);
    }
  }
  return ranges;
}
