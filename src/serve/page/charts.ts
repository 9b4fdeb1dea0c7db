/** The hits over time and by document. Each bar leads to its hits. */

import type { DistributionAnswer, Share } from '../web/answers.js';
import { Call } from './api.js';
import { comparedIn, comparison, comparisonForm } from './comparison.js';
import { chooser, download, link } from './controls.js';
import { type Child, element, unseen } from './dom.js';
import { counted, numeral, say } from './language.js';
import { type Amount, datedOf, nameOf, periodsOf, rateOf } from './periods.js';
import { hitsOf, refinementOf } from './refinement.js';
import type { State } from './state.js';
import { bar, note, type Scene, shortName, table, toolbar, warningsOf } from './view.js';

/** Columns that each have room for their year and value: on a wide screen, and on a narrow one. */
const [MOST_NUMBERED, MOST_LABELS] = [28, 6];
const MOST_DOCUMENTS = 200;

const heightOf = (state: State, amount: Amount): number =>
  state.get('scale') === 'rate' ? rateOf(amount) : amount.count;

function timeline(state: State, years: readonly Share[], undated: number): Child {
  const periods = periodsOf(years);
  const largest = Math.max(...periods.map((period) => heightOf(state, period)));
  const step = Math.ceil(periods.length / MOST_LABELS);
  const columns = periods.map((period, at) => {
    const { from, to, count, words } = period;
    const title = `${nameOf(period)}: ${counted(count, 'hits')}, ${counted(words, 'words')}`;
    const height = heightOf(state, period);
    const drawn = [
      element('span', { class: height === largest ? 'value peak' : 'value' }, words > 0 && numeral(height)),
      bar(height, largest),
    ];
    return element(
      'li',
      { class: words === 0 ? 'void' : undefined },
      count > 0
        ? link(state.with({ tab: null, scale: null, from, to }), { title, 'aria-label': title }, drawn)
        : element('div', { title }, drawn),
      element('span', { class: at % step === 0 ? 'year main' : 'year' }, String(from)),
    );
  });
  const spacing = periods.length > MOST_NUMBERED ? 'dense' : periods.length > MOST_LABELS ? 'close' : '';
  const span = Math.max(...periods.map(({ from, to }) => to - from + 1));
  const remarks = [
    span > 1 && say(`Ein Balken umfasst ${span} Jahre. `, `A bar spans ${span} years. `),
    periods.some(({ words }) => words === 0) &&
      say('Wo die Achse gepunktet ist, gibt es keinen Text. ', 'Where the axis is dotted, there is no text. '),
    undated > 0 && `${say('Ohne Datum', 'Undated')}: ${counted(undated, 'hits')}.`,
  ];
  return [element('ol', { class: `timeline ${spacing}` }, columns), note(remarks)];
}

type DocumentShare = DistributionAnswer['documents'][number];

function documentBars(state: State, shares: readonly DocumentShare[]): Child {
  const found = shares.filter(({ count }) => count > 0).sort((a, b) => heightOf(state, b) - heightOf(state, a));
  const titleOf = ({ name, title }: DocumentShare): Child =>
    link(
      state.with({ tab: null, scale: null, compare: null, document: name }),
      { title: name },
      title ?? shortName(name),
    );
  const [without, cut] = [numeral(shares.length - found.length), numeral(found.length - MOST_DOCUMENTS)];
  return [
    table<DocumentShare>(
      'list',
      [
        { heading: say('Dokument', 'Document'), class: 'item', cell: titleOf },
        { heading: say('Treffer', 'Hits'), class: 'number', cell: ({ count }) => numeral(count) },
        {
          heading: say('je Million Wörter', 'per million words'),
          class: 'number',
          cell: (share) => numeral(rateOf(share)),
        },
        {
          heading: unseen(say('Balken', 'Bar')),
          class: 'chart',
          cell: (share) => bar(heightOf(state, share), heightOf(state, found[0])),
        },
      ],
      found.slice(0, MOST_DOCUMENTS),
    ),
    found.length > MOST_DOCUMENTS &&
      note(say(`${cut} weitere stehen in der CSV-Datei.`, `${cut} more are in the CSV file.`)),
    found.length < shares.length &&
      note(say(`Dokumente ohne Treffer: ${without}.`, `Documents without a hit: ${without}.`)),
  ];
}

export async function charts(scene: Scene): Promise<Child> {
  const { state, signal } = scene;
  const call = new Call('distribution', hitsOf(state).href);
  const answer = await call.answer(signal);
  const years = datedOf(answer.years);
  const undated = answer.years.find(({ name }) => name === 'undated')?.count ?? 0;
  const section = (title: string, per: string | false, ...content: Child[]): Child =>
    element(
      'section',
      {},
      element('header', {}, element('h3', {}, title), per && download(call.url({ format: 'csv', per }))),
      content,
    );
  const scale = chooser(state, 'scale', say('Balken zeigen', 'Bars show'), [
    ['', say('Treffer', 'Hits')],
    ['rate', say('Treffer je Million Wörter', 'Hits per million words')],
  ]);
  const isCompared = years.length > 0 && comparedIn(state).length > 0;
  const overTime = isCompared
    ? await comparison(scene, { total: answer.total, periods: periodsOf(years) })
    : answer.total > undated && timeline(state, years, undated);
  return [
    toolbar(counted(answer.total, 'hits'), scale),
    warningsOf(answer),
    refinementOf(state),
    overTime && section(say('Im Lauf der Zeit', 'Over time'), !isCompared && 'year', overTime, comparisonForm(state)),
    answer.total > 0 && section(say('Nach Dokument', 'By document'), 'document', documentBars(state, answer.documents)),
  ];
}
