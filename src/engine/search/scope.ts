/** Turns the filters on documents and years into ranges of sentences. */

import { UsageError } from '../../base/errors.js';
import type { CorpusIndex, IndexedDocument } from '../index/corpus-index.js';
import type { Dating } from '../index/encoding.js';
import type { Range } from '../index/string-table.js';
import { SafeRegex } from '../query/regex.js';
import { escapeRegex } from '../query/regex-syntax.js';
import type { Scope } from './types.js';

const GLOB_SIGNS: Readonly<Record<string, string>> = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };

/** Globs come from clients too, so they go through the same safe engine as the expressions in queries. */
function globSource(glob: string): string {
  return glob.replace(/\*\*\/?|[*?]|\[[!^]?[^\]]+\]|\{[^{}]*,[^{}]*\}|\\?./gsu, (part) => {
    if (part in GLOB_SIGNS) return GLOB_SIGNS[part];
    if (part.length > 2 && part[0] === '[') return part.replace(/^\[!/, '[^');
    if (part.length > 2 && part[0] === '{') return `(${part.slice(1, -1).split(',').map(globSource).join('|')})`;
    return escapeRegex(part.replace(/^\\(?=.)/s, ''));
  });
}

function documentTest({ doc, documents }: Scope): (document: IndexedDocument) => boolean {
  const ids = documents && new Set(documents);
  const refuse = (reason: string): never => {
    throw new UsageError(`cannot use the pattern for documents: ${reason}`);
  };
  const anyFolder = doc?.includes('/') ? '' : '(.*/)?';
  const glob = doc
    ? new SafeRegex(`^${anyFolder}${globSource(doc.normalize().replace(/^\.\//, ''))}$`, false, refuse)
    : undefined;
  return ({ id, name }) => (ids?.has(id) ?? true) && (glob?.test(name.normalize()) ?? true);
}

/** The first and the last year. Neither is a number for an undated text. */
function yearsOf({ date, period }: Dating): [number, number] {
  const yearOf = (text: string | null): number => Number.parseInt(text ?? '', 10);
  if (!period) return [yearOf(date), yearOf(date)];
  return [period.from ? yearOf(period.from) : -Infinity, period.to ? yearOf(period.to) : Infinity];
}

/** The sentences of the chosen documents and years: ascending, and none of the ranges empty. */
export function sentencesOfDocuments(index: CorpusIndex, scope: Scope): Range[] {
  const { from: earliest = -Infinity, to: latest = Infinity } = scope;
  const byYear = scope.from !== undefined || scope.to !== undefined;
  if (!byYear && !scope.doc && !scope.documents)
    return index.sentenceCount > 0 ? [{ from: 0, to: index.sentenceCount }] : [];
  const ranges: { from: number; to: number }[] = [];
  const add = ({ from, to }: Range): void => {
    const last = ranges.at(-1);
    if (from === to) return;
    if (last?.to === from) last.to = to;
    else ranges.push({ from, to });
  };
  for (const document of index.documents.filter(documentTest(scope))) {
    const sentences = { from: document.firstSentence, to: document.firstSentence + document.sentenceCount };
    if (!byYear) add(sentences);
    else {
      for (const run of index.datings.within(sentences)) {
        const [first, last] = yearsOf(index.datings.value(run.id) ?? { date: document.date ?? null, period: null });
        if (last >= earliest && first <= latest) add(run);
      }
    }
  }
  return ranges;
}

const cut = (ranges: readonly Range[], { from, to }: Range): Range[] =>
  ranges
    .map((range) => ({ from: Math.max(range.from, from), to: Math.min(range.to, to) }))
    .filter((range) => range.from < range.to);

/** The sentence that has `count` of the ranges' sentences before it. */
function sentenceAfter(ranges: readonly Range[], count: number): number {
  let left = count;
  for (const { from, to } of ranges) {
    if (left < to - from) return from + left;
    left -= to - from;
  }
  return Infinity;
}

/** What `scope.sentences` and `scope.part` leave of some sentences. */
export function shareOf(sentences: readonly Range[], scope: Scope): readonly Range[] {
  const ranges = scope.sentences ? cut(sentences, scope.sentences) : sentences;
  if (!scope.part) return ranges;
  const { index: part, count } = scope.part;
  const total = ranges.reduce((sum, { from, to }) => sum + to - from, 0);
  const startOf = (part: number): number => sentenceAfter(ranges, Math.floor((total * part) / count));
  return cut(ranges, { from: startOf(part), to: startOf(part + 1) });
}

/** By the filters on documents and years alone. */
export const sentencesIn = (index: CorpusIndex, scope: Scope): readonly Range[] =>
  shareOf(sentencesOfDocuments(index, scope), scope);
