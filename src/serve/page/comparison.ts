/** Several searches in one chart over time, per million words. */
import { Call, Refusal } from './api.js';
import { link } from './controls.js';
import { type Child, drawn, element, unseen } from './dom.js';
import { counted, numeral, say } from './language.js';
import { troubleOf } from './messages.js';
import { datedOf, nameOf, type Period, periodsOf, rateOf } from './periods.js';
import { hitsOf } from './refinement.js';
import { go, type State } from './state.js';
import { note, type Scene, table, warningsOf } from './view.js';

const MOST_SERIES = 6;
const MOST_LABELS = 6;
/** In per cent of the chart. */
const [LEFT, RIGHT, TOP, BOTTOM] = [5, 95, 8, 88];

interface Series {
  /** Its hits. */
  readonly state: State;
  readonly total: number;
  readonly periods: readonly Period[];
}

export const comparedIn = (state: State): string[] =>
  [...new Set(state.all('compare'))].filter((query) => query && query !== state.get('q')).slice(0, MOST_SERIES - 1);

export function comparisonForm(state: State): Child {
  const others = comparedIn(state);
  if (others.length === MOST_SERIES - 1) return null;
  const input = element('input', { id: 'compare', autocomplete: 'off', autocapitalize: 'off', required: true });
  const label = element('label', {}, say('Vergleichen mit ', 'Compare with '), input);
  const form = element('form', { class: 'compare' }, label, element('button', {}, say('Hinzufügen', 'Add')));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    go(state.with({ compare: [...others, input.value.trim()] }));
  });
  return form;
}

/** The least of 1, 2, 5, 10, 20 and so on that is not below it. */
function roundedUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(value, 1)));
  return unit * ([1, 2, 5].find((factor) => factor * unit >= value) ?? 10);
}

function chartOf(all: readonly Series[]): Child {
  const [{ periods }] = all;
  const top = roundedUp(Math.max(...all.flatMap((series) => series.periods.map(rateOf))));
  const x = (at: number): string => `${periods.length > 1 ? LEFT + ((RIGHT - LEFT) * at) / (periods.length - 1) : 50}%`;
  const y = (rate: number): string => `${BOTTOM - ((BOTTOM - TOP) * rate) / top}%`;
  const grid = [0, top / 2, top].map((rate) => [
    drawn('line', { class: 'grid', x1: 0, x2: '100%', y1: y(rate), y2: y(rate) }),
    drawn('text', { x: 0, y: y(rate), dy: -4 }, numeral(rate, rate % 1 === 0 ? 0 : 1)),
  ]);
  const step = Math.ceil(periods.length / MOST_LABELS);
  const years = periods.map(
    ({ from }, at) => at % step === 0 && drawn('text', { class: 'tick', x: x(at), y: '97%' }, String(from)),
  );
  const curves = all.map((series, number) => {
    const points = series.periods.flatMap((period, at) =>
      period.words > 0 ? [{ period, at, rate: rateOf(period) }] : [],
    );
    const pieces = points.slice(1).map((to, before) => {
      const from = points[before];
      return drawn('line', {
        class: to.at > from.at + 1 && 'void',
        x1: x(from.at),
        y1: y(from.rate),
        x2: x(to.at),
        y2: y(to.rate),
      });
    });
    const dots = points.map(({ period, at, rate }) =>
      drawn(
        'circle',
        { cx: x(at), cy: y(rate), r: 3.5 },
        drawn('title', {}, `${series.state.get('q')}, ${nameOf(period)}: ${numeral(rate, 1)}`),
      ),
    );
    return drawn('g', { class: `series s${number}` }, pieces, dots);
  });
  const label = say(
    'Treffer je Million Wörter. Die Zahlen stehen in der Tabelle.',
    'Hits per million words. The table has the figures.',
  );
  return drawn('svg', { class: 'curves', role: 'img', 'aria-label': label }, grid, years, curves);
}

function tableOf(all: readonly Series[]): Child {
  const [{ periods }] = all;
  const columns = all.map(({ state, periods: own }) => ({
    heading: state.get('q'),
    class: 'number',
    cell(period: Period): Child {
      const { from, to, count, words } = own[periods.indexOf(period)];
      const rate = numeral(rateOf({ count, words }), 1);
      return count > 0
        ? [link(state.with({ from, to }), {}, rate), ' ', element('small', {}, `(${numeral(count)})`)]
        : rate;
    },
  }));
  const rows = table<Period>(
    'list',
    [
      { heading: say('Zeit', 'Time'), cell: nameOf },
      { heading: say('Wörter', 'Words'), class: 'number minor', cell: ({ words }) => numeral(words) },
      ...columns,
    ],
    periods.filter(({ words }) => words > 0),
  );
  const name = say('Je Million Wörter, in Klammern die Treffer', 'Per million words, with the hits in brackets');
  return element(
    'details',
    { class: 'figures' },
    element('summary', {}, name),
    element('div', { tabindex: 0, role: 'group', 'aria-label': name }, rows),
  );
}

/** `own` is the search in the box. The others have its syntax and filters. */
export async function comparison({ state, signal }: Scene, own: Omit<Series, 'state'>): Promise<Child> {
  const queries = comparedIn(state);
  const remover = (query: string): Child =>
    link(
      state.with({ compare: queries.filter((other) => other !== query) }),
      {},
      element('span', { 'aria-hidden': 'true' }, '×'),
      unseen(say(`${query} entfernen`, `Remove ${query}`)),
    );
  const others = await Promise.all(
    queries.map(async (query) => {
      const hits = state.searching(query, state.syntax);
      try {
        const answer = await new Call('distribution', hitsOf(hits).href).answer(signal, { documents: 0 });
        return {
          series: { state: hits, total: answer.total, periods: periodsOf(datedOf(answer.years)) },
          remarks: warningsOf(answer),
        };
      } catch (error) {
        if (!(error instanceof Refusal && error.failure.code === 'query')) throw error;
        return { remarks: element('p', { class: 'warning' }, `${query}: ${troubleOf(error)} `, remover(query)) };
      }
    }),
  );
  const all = [
    { ...own, state: hitsOf(state).with({ lang: state.get('lang') }) },
    ...others.flatMap(({ series }) => series ?? []),
  ];
  const keys = all.map(({ state: hits, total }, number) =>
    element(
      'li',
      {},
      drawn(
        'svg',
        { class: `series s${number}`, 'aria-hidden': 'true' },
        drawn('line', { x1: 0, x2: '100%', y1: '50%', y2: '50%' }),
      ),
      link(hits, {}, hits.get('q')),
      element('small', {}, counted(total, 'hits')),
      number > 0 && remover(hits.get('q')),
    ),
  );
  const explanation = say(
    'Treffer je Million Wörter. Wo eine Linie blass ist, gibt es keinen Text; Undatiertes fehlt.',
    'Hits per million words. Where a line is pale, there is no text; undated text is left out.',
  );
  return [
    others.map(({ remarks }) => remarks),
    element('ul', { class: 'keys' }, keys),
    chartOf(all),
    note(explanation),
    tableOf(all),
  ];
}
