/** How the parts of a sentence become integers and strings, and back. */

import type { IntegerList } from '../../base/integer-list.js';
import type { Branches, Enclosure, Page, PageTurn, Reading, Witnesses } from '../../base/text/document.js';
import type { FieldValue, Period, RegisterEntry, Setting } from '../../base/text/fields.js';
import type { Integers } from './column.js';

/** A token's flags are its index in `READINGS`, plus `SPACE_BEFORE` and `AFTER_GAP`. */
export const READINGS: readonly Reading[] = ['main', 'variant', 'deleted', 'original'];
export const READING_MASK = 3;
export const SPACE_BEFORE = 4;
export const AFTER_GAP = 8;

/** Joins the fields of a stored string. No XML or text file can hold it. */
export const SEPARATOR = '\0';

/** Values that stay the same over many tokens or sentences, and are stored once for each run. */
export const RUNS = {
  pages: 'token',
  elements: 'token',
  anchors: 'token',
  links: 'token',
  witnesses: 'token',
  stems: 'sentence',
  dates: 'sentence',
} as const;
export type RunName = keyof typeof RUNS;
export const RUN_NAMES = Object.keys(RUNS) as RunName[];

/** Things that lie inside each other or follow from each other, stored as nodes that know their parent. */
export const TREE_NAMES = ['enclosures', 'settings', 'turns'] as const;
export type TreeName = (typeof TREE_NAMES)[number];

/** A stored string holds no line end. */
const joined = (parts: readonly string[]): string => parts.join(SEPARATOR).replaceAll('\n', ' ');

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
  return page?.label ? joined([page.label, page.facsimile ?? '']) : '';
}

export function decodePage(text: string): Page | undefined {
  if (text === '') return undefined;
  const [label, facsimile] = text.split(SEPARATOR);
  return facsimile ? { label, facsimile } : { label };
}

export function decodeElements(text: string): string[] {
  return text === '' ? [] : text.split(SEPARATOR);
}

export function encodeTurn({ label, facsimile = '', witnesses }: PageTurn): string {
  return joined([label, facsimile, ...witnesses]);
}

export function decodeTurn(text: string): { page: Page | undefined; witnesses: readonly string[] } {
  return { page: text[0] === SEPARATOR ? undefined : decodePage(text), witnesses: text.split(SEPARATOR).slice(2) };
}

export function encodeWitnesses(witnesses: Witnesses | undefined): string {
  return witnesses ? joined([witnesses.inverted ? '-' : '+', ...witnesses.ids]) : '';
}

export function decodeWitnesses(text: string): Witnesses | undefined {
  const [sign, ...ids] = text.split(SEPARATOR);
  return sign === '' ? undefined : { ids, inverted: sign === '-' };
}

/** Stands for an attribute's name before each id that an element mentions. */
const MENTION = '@';

/** What the stored string of an element holds if it mentions `id`. */
export const mentionPiece = (id: string): string => joined(['', MENTION, id, '']);

export function encodeEnclosure({ name, attributes, mentions = [] }: Enclosure): string {
  const parts = [name];
  for (const attribute in attributes) parts.push(attribute, attributes[attribute]);
  for (const id of mentions) parts.push(MENTION, id);
  return joined(parts) + SEPARATOR;
}

export function decodeEnclosure(text: string): Required<Omit<Enclosure, 'parent'>> {
  const [name, ...parts] = text.split(SEPARATOR);
  const attributes: Record<string, string> = Object.create(null);
  const mentions: string[] = [];
  for (let at = 0; at + 1 < parts.length; at += 2) {
    if (parts[at] === MENTION) mentions.push(parts[at + 1]);
    else attributes[parts[at]] = parts[at + 1];
  }
  return { name, attributes, mentions };
}

/** Four parts for each value. A field that is set to nothing has one value without id and label. */
export function encodeSetting({ fields }: Setting): string {
  const parts: string[] = [];
  for (const [field, values] of Object.entries(fields)) {
    if (values.length === 0) parts.push(field, '', '', '');
    for (const { id = '', label, isListed } of values) parts.push(field, id, label, isListed ? '!' : '');
  }
  return joined(parts);
}

export interface StoredValue extends Required<FieldValue> {
  readonly field: string;
}

export function decodeSetting(text: string): StoredValue[] {
  const parts = text.split(SEPARATOR);
  const values: StoredValue[] = [];
  for (let at = 0; at + 3 < parts.length; at += 4) {
    values.push({ field: parts[at], id: parts[at + 1], label: parts[at + 2], isListed: parts[at + 3] !== '' });
  }
  return values;
}

export function encodeRegister(entries: readonly RegisterEntry[]): string {
  return joined(entries.flatMap(({ id, label, isUsed }) => [id, label, isUsed ? '!' : '']));
}

export function decodeRegister(text: string): RegisterEntry[] {
  const parts = text.split(SEPARATOR);
  const entries: RegisterEntry[] = [];
  for (let at = 0; at + 2 < parts.length; at += 3) {
    entries.push({ id: parts[at], label: parts[at + 1], isUsed: parts[at + 2] !== '' });
  }
  return entries;
}

export interface Dating {
  readonly date: string | null;
  readonly period: Period | null;
}

export function encodeDating({ date, period }: Dating): string {
  return joined([date ?? '', period?.from ?? '', period?.to ?? '', period?.certain ? '!' : '']);
}

/** Absent where the document's date holds. Format 1 has the date alone, and does not know how certain it is. */
export function decodeDating(text: string): Dating | undefined {
  if (text === '') return undefined;
  const [date, from, to, certain] = text.split(SEPARATOR);
  const period = from || to ? { from: from || null, to: to || null, certain: certain !== '' } : null;
  return { date: date || null, period };
}

/** `Ms-141,1[1]_3` is the stem `Ms-141,1[1]_` and the number 3. Without a number, it is 0. */
export function splitCitation(citation: string): [stem: string, number: number] {
  let start = citation.length;
  let number = 0;
  for (let at = start - 1, unit = 1; at >= 0 && unit < 1e9; at--, unit *= 10) {
    const digit = citation.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) break;
    if (digit > 0) start = at;
    number += digit * unit;
  }
  return [citation.slice(0, start), number];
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
