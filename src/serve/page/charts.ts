/** The hits over time and by document. Each bar leads to its hits. */
import { perMillion } from '../../engine/count/measures.js';
import type { Share } from '../web/answers.js';
import { Call } from './api.js';
import { chooser, download, link } from './controls.js';
import { type Child, element, unseen } from './dom.js';
import { counted, numeral, say } from './language.js';
import { hitsOf, refinementOf } from './refinement.js';
import type { State } from './state.js';
import { bar, note, type Scene, shortName, table, toolbar, warningsOf } from './view.js';

const MOST_COLUMNS = 60;
/** Columns that each have room for their year and value: on a wide screen, and on a narrow one. */
const [MOST_NUMBERED, MOST_LABELS] = [28, 6];
const MOST_DOCUMENTS = 200;

type Amount = Pick<Share, 'count' | 'words'>;

interface Period extends Amount {
  readonly from: number;
  readonly to: number;
}

const rateOf = ({ count, words }: Amount): number => perMillion(count, words);
const heightOf = (state: State, amount: Amount): number =>
  state.get('scale') === 'rate' ? rateOf(amount) : amount.count;

/** Equal spans without a gap, so that time runs evenly: years, or as many together as the width demands. */
function periodsOf(years: readonly Share[]): Period[] {
  const [first, last] = [Number(years[0].name), Number(years[years.length - 1].name)];
  const span = [1, 5, 10, 50].find((length) => (last - first) / length < MOST_COLUMNS) ?? 200;
  const periods: Period[] = [];
  for (let start = first - (first % span); start <= last; start += span) {
    const [from, to] = [Math.max(start, first), Math.min(start + span - 1, last)];
    const own = years.filter(({ name }) => Number(name) >= from && Number(name) <= to);
    const sum = (key: keyof Amount): number => own.reduce((total, year) => total + year[key], 0);
    periods.push({ from, to, count: sum('count'), words: sum('words') });
  }
  return periods;
}

function timeline(state: State, years: readonly Share[], undated: number): Child {
  const periods = periodsOf(years);
  const largest = Math.max(...periods.map((period) => heightOf(state, period)));
  const step = Math.ceil(periods.length / MOST_LABELS);
  const columns = periods.map((period, at) => {
    const { from, to, count, words } = period;
    const name = from === to ? String(from) : `${from}–${to}`;
    const title = `${name}: ${counted(count, 'hits')}, ${counted(words, 'words')}`;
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

function documentBars({ state, corpus }: Scene, shares: readonly Share[]): Child {
  const titles = new Map(corpus.documents.map(({ name, title }) => [name, title]));
  const found = shares.filter(({ count }) => count > 0).sort((a, b) => heightOf(state, b) - heightOf(state, a));
  const nameOf = ({ name }: Share): Child =>
    link(state.with({ tab: null, scale: null, document: name }), { title: name }, titles.get(name) ?? shortName(name));
  const [without, cut] = [numeral(shares.length - found.length), numeral(found.length - MOST_DOCUMENTS)];
  return [
    table<Share>(
      'list',
      [
        { heading: say('Dokument', 'Document'), class: 'item', cell: nameOf },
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
  const years = answer.years.filter(({ name }) => name !== 'undated');
  const undated = answer.years.find(({ name }) => name === 'undated')?.count ?? 0;
  const section = (title: string, per: string, ...content: Child[]): Child =>
    element(
      'section',
      {},
      element('header', {}, element('h3', {}, title), download(call.url({ format: 'csv', per }))),
      content,
    );
  const scale = chooser(state, 'scale', say('Balken zeigen', 'Bars show'), [
    ['', say('Treffer', 'Hits')],
    ['rate', say('Treffer je Million Wörter', 'Hits per million words')],
  ]);
  return [
    toolbar(counted(answer.total, 'hits'), scale),
    warningsOf(answer),
    refinementOf(state),
    answer.total > undated && section(say('Im Lauf der Zeit', 'Over time'), 'year', timeline(state, years, undated)),
    answer.total > 0 && section(say('Nach Dokument', 'By document'), 'document', documentBars(scene, answer.documents)),
  ];
}
