/** Pages of frequency lists, collocations, keywords and fields. */
import type { Corpus } from '../../engine/corpus.js';
import { collocations } from '../../engine/count/collocations.js';
import { fieldsOf, fieldTable, valueCounts, valueTable } from '../../engine/count/field-lists.js';
import { frequencies } from '../../engine/count/frequencies.js';
import type { ItemOptions } from '../../engine/count/items.js';
import { keywords } from '../../engine/count/keywords.js';
import { MainText } from '../../engine/count/main-text.js';
import { perMillion } from '../../engine/count/measures.js';
import { itemsOfEntry } from '../../engine/count/ranking.js';
import { collocationTable, frequencyTable, keywordTable, type Table } from '../../engine/count/tables.js';
import type { CollocationAnswer, FieldAnswer, FrequencyAnswer, FrequencyRow, KeywordAnswer, Paged } from './answers.js';
import { itemQuery } from './item-queries.js';
import { type Asked, pageOf } from './parameters.js';
import { type CsvFile, csvOfTable, type ServerSettings, selectionOf } from './question.js';
import { wordClassesOf } from './word-classes.js';

const itemOptionsOf = ({ by, lower, punct }: ItemOptions, usual: ItemOptions['by']): ItemOptions => ({
  by: by ?? usual,
  lower,
  punct,
});

export function answerFrequencies(
  corpus: Corpus,
  asked: Asked<'frequencies'>,
  settings: ServerSettings,
): FrequencyAnswer | CsvFile {
  const { start, end } = pageOf(asked);
  const options = {
    ...selectionOf(corpus, asked, settings),
    ...itemOptionsOf(asked, 'form'),
    query: asked.q,
    ngram: asked.ngram,
    slot: asked.slot,
  };
  const counted = frequencies(corpus, options);
  const [list] = counted.lists;
  const [total, order] = [list.order.length, list.order.subarray(start, end)];
  if (asked.format === 'csv')
    return csvOfTable(frequencyTable({ ...counted, lists: [{ ...list, order }] }, options, 0), total);
  const words = new MainText(corpus.index, options).words(asked.punct);
  const rows = Array.from(order, (entry): FrequencyRow => {
    const names = itemsOfEntry(list, entry).map((item) => counted.items.names()[item]);
    const count = list.counts[entry];
    const query = itemQuery(names, options);
    return {
      item: names.join(' '),
      count,
      perMillion: perMillion(count, words),
      query,
      examples: list.examples?.(entry),
    };
  });
  return { total, rows, warnings: counted.warnings };
}

export function answerCollocations(
  corpus: Corpus,
  asked: Asked<'collocations'>,
  settings: ServerSettings,
): CollocationAnswer | CsvFile {
  const { q, left, right, min, measure } = asked;
  const { start, end } = pageOf(asked);
  const options = {
    ...selectionOf(corpus, asked, settings),
    ...itemOptionsOf(asked, 'lemma'),
    left,
    right,
    min,
    measure,
  };
  const { rows: all, ...facts } = collocations(corpus, q, options);
  const classOf = wordClassesOf(corpus.index.vocabulary, options);
  const classed = all.map((row) => ({ ...row, wordClass: classOf(row.item) }));
  const rows = asked.class ? classed.filter(({ wordClass }) => wordClass === asked.class) : classed;
  const [total, page] = [rows.length, rows.slice(start, end)];
  return asked.format === 'csv' ? csvOfTable(collocationTable(page), total) : { ...facts, total, rows: page };
}

export function answerKeywords(
  corpus: Corpus,
  asked: Asked<'keywords'>,
  settings: ServerSettings,
): KeywordAnswer | CsvFile {
  const { start, end } = pageOf(asked);
  const options = {
    ...selectionOf(corpus, asked, settings),
    ...itemOptionsOf(asked, 'lemma'),
    min: asked.min,
    measure: asked.measure,
  };
  const { rows, ...facts } = keywords(corpus, options);
  const [total, page] = [rows.length, rows.slice(start, end)];
  if (asked.format === 'csv') return csvOfTable(keywordTable(page), total);
  return {
    ...facts,
    total,
    rows: page.map((row) => ({ ...row, query: itemQuery([row.item], options) })),
  };
}

export function answerFields({ index }: Corpus, asked: Asked<'fields'>): FieldAnswer | CsvFile {
  const { start, end } = pageOf(asked);
  const answer = <Row>(all: readonly Row[], tableOf: (rows: readonly Row[]) => Table): Paged<Row> | CsvFile => {
    const [total, rows] = [all.length, all.slice(start, end)];
    return asked.format === 'csv' ? csvOfTable(tableOf(rows), total) : { total, rows, warnings: [] };
  };
  return asked.field === undefined
    ? answer(fieldsOf(index), fieldTable)
    : answer(valueCounts(index, asked.field), valueTable);
}
