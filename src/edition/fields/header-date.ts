/** Picks the date of the text from those that a header offers. No date is better than a wrong one. */
import type { Period } from '../../base/text/fields.js';
import { periodIn } from './dates.js';
import { childrenOf, type Node, setOf, textOf } from './nodes.js';

/** What a date is the date of. A later one counts for more. */
export const OCCASIONS = {
  titlePage: 1,
  source: 2,
  firstEdition: 3,
  written: 4,
  print: 5,
  origin: 6,
  sent: 7,
} as const;

export interface Dating {
  readonly period: Period;
  readonly rank: number;
}

/** A date in one of these is that of a life, of a book's fate or of another work. */
const OF_OTHER_THINGS = setOf(`author editor respStmt persName orgName publisher title series seriesStmt relatedItem
  listPerson person note notesStmt availability acquisition provenance additional physDesc filiation`);
const DIGITAL = /digit|electronic|elektronisch|scan|ocr|online|access|retriev|download|abgerufen|zugriff/i;
const DATED = setOf('date origDate origin docDate');

/** Whether the element says that it is about a digital copy. A `bibl` inside such a one may be about its original. */
function isDigital(node: Node): boolean {
  return DIGITAL.test(node.attributes.type ?? '') || (node.name === 'p' && DIGITAL.test(textOf(node)));
}

/** `outer` is the rank that a date has beside the element. 0 is for one that is not the text's. */
function rankIn(node: Node, outer: number, isInSource: boolean): number {
  const { name, attributes } = node;
  if (name === 'creation' || name === 'origin' || name === 'origDate') return OCCASIONS.origin;
  if (name === 'setting' || name === 'recording') return OCCASIONS.print;
  if (name === 'sourceDesc') return OCCASIONS.source;
  if (!isInSource) return outer;
  if (isDigital(node) || name === 'msDesc') return 0;
  if (/^first(?:Edition|Publication)$/.test(attributes.type ?? '')) return OCCASIONS.firstEdition;
  return name === 'docDate' || /^(?:original|print)/.test(attributes.type ?? '') ? outer || OCCASIONS.source : outer;
}

export function better(old: Dating | undefined, period: Period | undefined, rank: number): Dating | undefined {
  return period && rank > (old?.rank ?? 0) ? { period, rank } : old;
}

/** Of the best rank, the first. */
export function datingOf(header: Node): Dating | undefined {
  let best: Dating | undefined;
  const visit = (node: Node, outer: number, isInSource: boolean): void => {
    if (OF_OTHER_THINGS.has(node.name) || node.name === 'correspAction') return;
    const rank = rankIn(node, outer, isInSource);
    // The text of an `origin` is prose, with the years of anything.
    if (DATED.has(node.name))
      best = better(best, periodIn(node.attributes, node.name === 'origin' ? '' : textOf(node)), rank);
    for (const child of childrenOf(node)) visit(child, rank, isInSource || node.name === 'sourceDesc');
  };
  visit(header, 0, false);
  return best;
}

/** DraCor keeps a play's dates as events in `standOff`. */
export function rankOfEvent({ attributes: { type } }: Node): number {
  return type === 'written' ? OCCASIONS.written : type === 'print' || type === 'premiere' ? OCCASIONS.print : 0;
}
