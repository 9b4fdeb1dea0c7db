/** What the frequency lists, collocations and keywords share. */
import type { Paged } from '../web/answers.js';
import { type Choices, download, link, pager, pagingOf } from './controls.js';
import { type Child, element, unseen } from './dom.js';
import { counted, numeral, say } from './language.js';
import type { State } from './state.js';
import { tagName } from './tags.js';
import { bar, type Column, note, type Scene, table, toolbar, warningsOf } from './view.js';

function attributeName(by: string): string {
  if (by === 'form') return say('Wortform', 'Word form');
  if (by === 'tag') return say('Wortart', 'Part of speech');
  return by === 'suffix' ? say('Endung', 'Suffix') : say('Grundform', 'Lemma');
}

/** The first is the default. */
export const attributeChoices = (...attributes: string[]): Choices =>
  attributes.map((by, at) => [at === 0 ? '' : by, attributeName(by)]);

/** `hits` is where a click on the row leads. */
export function itemColumn<Row extends { readonly item: string }>(
  by: string,
  hits: (row: Row) => State | null,
): Column<Row> {
  const cell = (row: Row): Child => {
    const target = hits(row);
    const gloss =
      by === 'tag' && element('small', {}, ' ', row.item.split(' ').map(tagName).filter(Boolean).join(' + '));
    return [target ? link(target, { class: 'open' }, row.item) : row.item, gloss];
  };
  return { heading: attributeName(by), class: 'item', cell };
}

export const numberColumn = <Row>(
  heading: string,
  value: (row: Row) => number,
  decimals = 0,
  kind = '',
): Column<Row> => ({
  heading,
  class: `number ${kind}`,
  cell: (row) => numeral(value(row), decimals),
});

export interface List<Row> {
  readonly answer: Paged<Row>;
  readonly csv: string;
  readonly controls: Child;
  readonly explanation: string;
  readonly columns: readonly (Column<Row> | false)[];
  /** What the rows are sorted by. */
  readonly score: (row: Row) => number;
}

export function listOf<Row>(
  { state, corpus }: Scene,
  { answer, csv, controls, explanation, columns, score }: List<Row>,
): Child {
  const { total, rows } = answer;
  const rank: Column<Row> = {
    heading: unseen(say('Rang', 'Rank')),
    class: 'rank',
    cell: (_, at) => numeral(pagingOf(state).offset + at + 1),
  };
  const bars: Column<Row> = {
    heading: unseen(say('Balken', 'Bar')),
    class: 'chart',
    cell: (row) => bar(score(row), score(rows[0])),
  };
  return [
    toolbar(counted(total, 'entries'), controls, total > 0 && download(csv, total, corpus.csvRows)),
    warningsOf(answer),
    note(explanation),
    table('list', [rank, ...columns, bars], rows),
    pager(state, total),
  ];
}
