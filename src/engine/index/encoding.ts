/** How the parts of a sentence become integers and strings, and back. */
import type { Branches, Page, Reading } from '../../base/text/document.js';
import type { IntegerList, Integers } from './column.js';

/** A token's flags are its index in `READINGS`, plus `SPACE_BEFORE`. */
export const READINGS: readonly Reading[] = ['main', 'variant', 'deleted', 'original'];
export const READING_MASK = 3;
export const SPACE_BEFORE = 4;

/** Joins the fields of a stored string. No XML or text file can hold it. */
export const SEPARATOR = '\0';

/** Values that stay the same over many tokens or sentences, and are stored once for each run. */
export const RUNS = { pages: 'token', elements: 'token', stems: 'sentence', dates: 'sentence' } as const;
export type RunName = keyof typeof RUNS;
export const RUN_NAMES = Object.keys(RUNS) as RunName[];

/** What a type has beside its form and lemma. */
export interface TypeAnalysis {
  readonly tag: string;
  readonly guessed: boolean;
  /** One string for each dictionary entry, such as `V:3eGi:2mGi`. */
  readonly codes: readonly string[];
}

export function encodeAnalysis({ tag, guessed, codes }: TypeAnalysis): string {
  return [tag, guessed ? '?' : '', ...codes].join(SEPARATOR);
}

export function decodeAnalysis(text: string): TypeAnalysis {
  const [tag, guessed, ...codes] = text.split(SEPARATOR);
  return { tag, guessed: guessed !== '', codes };
}

export function encodePage(page: Page | undefined): string {
  return page ? page.label + SEPARATOR + (page.facsimile ?? '') : '';
}

export function decodePage(text: string): Page | undefined {
  if (text === '') return undefined;
  const [label, facsimile] = text.split(SEPARATOR);
  return facsimile ? { label, facsimile } : { label };
}

export function decodeElements(text: string): string[] {
  return text === '' ? [] : text.split(SEPARATOR);
}

/** `Ms-141,1[1]_3` is the stem `Ms-141,1[1]_` and the number 3. Without a number, it is 0. */
export function splitCitation(citation: string): [stem: string, number: number] {
  const digits = /[1-9]\d{0,8}$/.exec(citation)?.[0] ?? '';
  return [citation.slice(0, citation.length - digits.length), Number(digits)];
}

/** Writes only the steps that are not simply to the next token: the source plus one, a count, and the targets. */
export function encodeBranches({ first, next }: Branches, target: IntegerList): void {
  [first, ...next].forEach((steps, following) => {
    if (steps.length === 1 && steps[0] === following) return;
    target.push(following);
    target.push(steps.length);
    for (const step of steps) target.push(step);
  });
}

export function decodeBranches(data: Integers, from: number, to: number, tokenCount: number): Branches {
  const steps: number[][] = [];
  for (let following = 0; following <= tokenCount; following++) steps.push([following]);
  for (let at = from; at < to; at += 2 + data[at + 1]) {
    const targets: number[] = [];
    for (let step = 0; step < data[at + 1]; step++) targets.push(data[at + 2 + step]);
    steps[data[at]] = targets;
  }
  return { first: steps[0], next: steps.slice(1) };
}
