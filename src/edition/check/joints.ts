/** Asks the lexicon what an element does to the letters around it. */
import { areGluedWords, isKnown, lettersAtEnd, lettersAtStart } from '../annotate/known-words.js';
import type { Range } from '../annotate/portion.js';
import type { Role } from '../normalize/roles.js';

const REACH = 60;

/** An element's place in running text, with those of its children. */
export interface Joint extends Range {
  readonly children: readonly Range[];
}

export interface Verdict {
  /** With a bar for each of the element's tags. */
  readonly example: string;
  /** The role under which the letters make known words. */
  readonly role: Role | undefined;
}

const isWord = (text: string): boolean => text.length > 1 && isKnown(text);

function sidesOf(text: string, { start, end }: Range): [string, string] {
  return [text.slice(Math.max(0, start - REACH), start), text.slice(end, end + REACH)];
}

/** The letters on both sides of a break, and whether only white space lies between them. */
export function halvesAt(text: string, joint: Range): { left: string; right: string; isSpaced: boolean } | undefined {
  const [before, after] = sidesOf(text, joint);
  const [left, right] = [lettersAtEnd(before.trimEnd()), lettersAtStart(after.trimStart())];
  return left && right ? { left, right, isSpaced: !before.endsWith(left) || !after.startsWith(right) } : undefined;
}

/** Absent unless the element starts or ends between two letters. White space just inside it may be layout. */
export function verdictInWord(text: string, joint: Joint): Verdict | undefined {
  const [before, after] = sidesOf(text, joint);
  const [left, right] = [lettersAtEnd(before), lettersAtStart(after)];
  const inside = text.slice(joint.start, joint.end).trim();
  const [first, last] = [lettersAtStart(inside), lettersAtEnd(inside)];
  if (!(left && (inside ? first : right)) && !(right && last)) return undefined;
  const readings = joint.children.map(({ start, end }) => text.slice(start, end).trim());
  const holdsOnlyReadings = readings.length > 1 && readings.join('').replace(/\s/g, '') === inside.replace(/\s/g, '');
  const words = first === inside ? [left + inside + right] : [left && left + first, right && last + right];
  const edges = (
    inside
      ? [
          [left, first],
          [last, right],
        ]
      : [[left, right]]
  ).filter(([a, b]) => a && b);
  // At a word's edge the rest is mostly a word too, so there only a mark such as a footnote's is to be left out.
  const isMark = /^\S{1,2}$/.test(text.slice(joint.start, joint.end));
  const mayBeSkipped = inside !== '' && (isMark || (left !== '' && right !== ''));
  const tests: [Role, boolean][] = [
    ['readings-last', holdsOnlyReadings && isWord(left + readings.at(-1) + right)],
    ['readings-first', holdsOnlyReadings && isWord(left + readings[0] + right)],
    ['inline', words.filter(Boolean).every(isWord)],
    [inside ? 'line' : 'space', edges.every(([a, b]) => areGluedWords(a, b))],
    ['skip', mayBeSkipped && isWord(left + right)],
  ];
  const shown = inside.length > 30 ? `${first}…${last}` : inside.replace(/\s+/g, ' ');
  return {
    example: inside ? `${left}|${shown}|${right}` : `${left}|${right}`,
    role: tests.find(([, fits]) => fits)?.[0],
  };
}
