import { isSpace } from '../../base/text/spaces.js';
import { WORDS } from './nesting.js';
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

interface Opened {
  readonly start: Mark;
  /** The tags inside that can be held only together with this element. */
  readonly bound: Mark[];
}

/**
 * For each mark that an element of this level can hold, the least that it must hold with it: the mark's own element,
 * or one further out if TEI allows only that one, as `app` for `rdg`.
 */
function coversAmong(marks: readonly Mark[], level: Level): Map<Mark, Range> {
  const covers = new Map<Mark, Range>();
  let open: Opened[] = [];
  for (const mark of marks) {
    if (mark.level > level) open = [];
    else if (mark.kind === 'open') open.push({ start: mark, bound: [] });
    else {
      const { start, bound } = (mark.kind === 'close' ? open.pop() : { start: mark, bound: [] }) ?? {};
      if (!start || !bound) continue;
      const cover = { start: start.at, end: mark.at + 1 };
      for (const tag of [start, ...bound, mark]) {
        if (start.fits <= level) covers.set(tag, cover);
        else open.at(-1)?.bound.push(tag);
      }
    }
  }
  return covers;
}

/** A word that fills an element in which no `w` may stand goes around it, if it can: `<w><c>a</c></w>`. */
function widened(portion: Portion, range: Range): Range {
  const { text, marks } = portion;
  if (text.charCodeAt(range.start - 1) !== 0 || text.charCodeAt(range.end) !== 0) return range;
  const [before, after] = [marks[portion.markFrom(range.start - 1)], marks[portion.markFrom(range.end)]];
  const isAround =
    before.kind === 'open' && after.kind === 'close' && before.level === IN_WORD && before.fits === IN_WORD;
  return isAround && !(before.admits & WORDS) ? widened(portion, { start: before.at, end: after.at + 1 }) : range;
}

/** The ranges of a word's elements. */
export function encloseWord(portion: Portion, spans: readonly Range[]): Range[] {
  return enclose(portion, spans, IN_WORD).map((range) => widened(portion, range));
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
  const covers = coversAmong(marks, level);
  const ranges: { start: number; end: number }[] = [];
  let next = 0;
  for (const span of spans) {
    const first = next;
    while (next < marks.length && marks[next].at < span.start) next++;
    const range = ranges.at(-1);
    const between = marks.slice(first, next);
    if (!range || between.some((mark) => !covers.has(mark))) {
      ranges.push({ start: span.start, end: span.end });
      continue;
    }
    range.end = Math.max(range.end, span.end);
    for (const mark of between) {
      const cover = covers.get(mark) as Range;
      range.start = Math.min(range.start, cover.start);
      range.end = Math.max(range.end, cover.end);
    }
  }
  return ranges;
}
