import type { Part } from '../normalize/resolver.js';
import type { Role } from '../normalize/roles.js';
import type { Element } from '../xml/events.js';
import { DOUBTFUL, JOIN, LINE_END, LOST, LOST_LETTERS, LOST_UNKNOWN, SPACE, UNWRITTEN_HYPHEN } from './flow.js';

const GAPS: Partial<Record<Role, number>> = {
  line: SPACE,
  space: SPACE,
  aside: SPACE,
  break: SPACE | LINE_END,
  join: JOIN | LINE_END,
  hyphen: UNWRITTEN_HYPHEN | LINE_END,
  page: LINE_END,
};

/** More lost letters than this were more than part of a word. */
const MOST_LETTERS = 12;

function lossAt({ attributes }: Element): number {
  const { unit = '', extent = '', quantity, atLeast } = attributes;
  if (/char|letter|zeichen|buchst|minim/i.test(unit + extent)) {
    return Number.parseInt(quantity ?? atLeast ?? extent, 10) > MOST_LETTERS ? SPACE | LOST : LOST_LETTERS;
  }
  return unit !== '' || /word|line|page|wort|wört|zeile|seite/i.test(extent) ? SPACE | LOST : LOST_UNKNOWN;
}

/** What the start of an element puts between the text before and after it. No loss divides a formula. */
export function gapAt({ role, element }: Part, isInFormula = false): number {
  if (role === 'doubtful') return DOUBTFUL | LINE_END | (/^(?:pb|milestone)$/.test(element.local) ? 0 : SPACE);
  if (role === 'gap') return isInFormula ? LOST_LETTERS : lossAt(element);
  return GAPS[role] ?? 0;
}
