/** The fields of a corpus, and the values of one. */
import { printable } from '../../base/text/printable.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { requireCurrent } from '../index/format-1.js';
import { fieldNamed } from './groups.js';
import type { Table } from './tables.js';

export interface FieldSummary {
  readonly name: string;
  /** Those in which it has a value. */
  readonly documents: number;
  /** Distinct ones. */
  readonly values: number;
}

export interface ValueCount {
  /** The stretches that have the value: letters, articles, speeches or notes. For `mentions`, the documents. */
  readonly count: number;
  readonly label: string;
  readonly id: string | null;
}

export function fieldsOf(index: CorpusIndex): FieldSummary[] {
  requireCurrent(index, 'fields');
  return index.fields.found.map(({ name, documents, from, to }) => ({ name, documents, values: to - from - 1 }));
}

/** Commonest first, and else by label. */
export function valueCounts(index: CorpusIndex, name: string): ValueCount[] {
  const { fields } = index;
  return fields
    .valuesOf(fieldNamed(index, name))
    .map((value) => ({ count: fields.countOf(value), label: value.label, id: value.id || null }))
    .sort((a, b) => b.count - a.count);
}

export const fieldTable = (rows: readonly FieldSummary[]): Table => ({
  header: ['field', 'documents', 'values'],
  rows: rows.map(({ name, documents, values }) => [printable(name), documents, values]),
});

export const valueTable = (rows: readonly ValueCount[]): Table => ({
  header: ['count', 'label', 'id'],
  rows: rows.map(({ count, label, id }) => [count, printable(label), printable(id ?? '')]),
});
