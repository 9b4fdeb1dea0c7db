/** The hits. The first are drawn before the total is asked for, which a static site takes longer to find. */
import type { SearchAnswer, WebHit } from '../web/answers.js';
import { Call } from './api.js';
import { chooser, download, link, pager, pagingOf } from './controls.js';
import { type Child, element, fill, joined } from './dom.js';
import { lines, sentences } from './hit-lists.js';
import { counted, numeral, say } from './language.js';
import { hitsOf, refinementOf } from './refinement.js';
import { otherLayerOf, searchedOf } from './searched.js';
import { FILTERS, type State } from './state.js';
import { note, type Scene, toolbar, warningsOf } from './view.js';

const FIRST_HITS = 25;

function nothingFound(state: State): Child {
  const query = state.get('q');
  const isWord = /^\p{L}+$/u.test(query);
  const isFiltered = FILTERS.some((key) => state.has(key));
  return note(
    state.syntax !== 'plain' &&
      say('Groß- und Kleinschreibung werden unterschieden. ', 'Upper and lower case are told apart. '),
    joined([
      isWord &&
        link(
          state.searching(`/${query}/i`, 'wf'),
          {},
          say('Als Wortteil in jeder Schreibung suchen', 'Search for it inside words, in any case'),
        ),
      isFiltered && link(state.without(...FILTERS), {}, say('Ohne Filter suchen', 'Search without filters')),
    ]),
  );
}

/** A reader wants sentences, and those who write queries want lines. */
const usualView = (state: State): string => (state.syntax === 'plain' ? 'sentences' : 'lines');

function controlsOf({ state, corpus }: Scene): Child {
  const sizes = ['50', '200', '1000'].map((size) => [size, say(`${size} zufällige`, `${size} at random`)] as const);
  const views = [
    ['lines', say('Zeilen', 'Lines')],
    ['sentences', say('Sätze', 'Sentences')],
  ] as const;
  const isRanked = state.syntax === 'plain' && /\s/.test(state.get('q'));
  return [
    chooser(state.with({ view: state.get('view') || usualView(state) }), 'view', say('Ansicht', 'View'), views, {
      page: state.get('page'),
    }),
    chooser(state, 'sort', say('Reihenfolge', 'Order'), [
      ['', isRanked ? say('Beste zuerst', 'Best first') : say('Wie im Text', 'Text order')],
      ...(corpus.years.length > 0 ? [['date', say('Datum', 'Date')] as const] : []),
      ['left', say('Wort davor', 'Word before')],
      ['match', say('Treffer', 'Hit')],
      ['right', say('Wort danach', 'Word after')],
    ]),
    chooser(state, 'sample', say('Auswahl', 'Sample'), [['', say('Alle', 'All')], ...sizes], { seed: null }),
  ];
}

const isNear = ({ fit }: WebHit): boolean => fit === 'near';

function nearOnes(scene: Scene, hits: readonly WebHit[]): Child {
  const explanation = say(
    'Hier stehen nur die meisten Ihrer Wörter. Diese Stellen sind nicht mitgezählt.',
    'These places have only most of your words, and are not counted.',
  );
  const heading = element('h3', {}, say('Ähnliche Stellen', 'Near matches'));
  return hits.length > 0 && element('section', { class: 'near' }, heading, note(explanation), sentences(scene, hits));
}

function headingOf(state: State, total: number, listed: number, shown: number): Child {
  if (total === 0) return say('Keine Treffer', 'No hits');
  const { offset } = pagingOf(state);
  const range = `${numeral(offset + 1)}–${numeral(offset + shown)}`;
  const drawn = listed < total && say(` aus ${numeral(listed)} zufälligen`, ` of ${numeral(listed)} at random`);
  return [counted(total, 'hits'), shown > 0 && shown < total && element('small', {}, ' ', range, drawn)];
}

export async function concordance(scene: Scene): Promise<Child> {
  const { state, corpus, signal } = scene;
  const order = { sort: state.get('sort'), sample: state.get('sample'), seed: state.get('seed') };
  const call = new Call('search', hitsOf(state).with(order).href);
  const { offset, limit } = pagingOf(state);
  const isInOrder = !order.sort && !order.sample;
  const first = await call.answer(signal, isInOrder ? { offset, limit: FIRST_HITS, total: 0 } : { offset, limit });
  const listOf = (state.get('view') || usualView(state)) === 'lines' ? lines : sentences;
  const list = listOf(
    scene,
    first.hits.filter((hit) => !isNear(hit)),
  );
  const [heading, further, otherLayer] = [
    element('span', {}, say('Es wird gezählt …', 'Counting …')),
    element('span', { class: 'further' }),
    element('span', { class: 'other' }),
  ];
  const [above, below] = [
    element('div', { class: 'above' }, warningsOf(first)),
    element('div', {}, nearOnes(scene, first.hits.filter(isNear))),
  ];

  async function complete(): Promise<void> {
    const rest: SearchAnswer = isInOrder
      ? await call.answer(signal, { offset: offset + FIRST_HITS, limit: limit - FIRST_HITS })
      : { ...first, hits: [] };
    const [total, hits] = [rest.total ?? 0, [...first.hits, ...rest.hits]];
    const listed = Math.min(total, Number(order.sample) || total);
    const rowsOf = (made: HTMLElement | null): Element | null => made?.querySelector('tbody') ?? made;
    rowsOf(list)?.append(
      ...(rowsOf(
        listOf(
          scene,
          rest.hits.filter((hit) => !isNear(hit)),
        ),
      )?.children ?? []),
    );
    const again = link(
      state.with({ seed: Number(order.seed || 1) + 1, page: null }),
      { id: 'again' },
      say('Neu ziehen', 'Draw again'),
    );
    fill(heading, headingOf(state, total, listed, hits.filter((hit) => !isNear(hit)).length));
    fill(further, listed < total && again, total > 0 && download(call.url({ format: 'csv' }), listed, corpus.csvRows));
    fill(above, warningsOf(rest), searchedOf(rest), total === 0 && nothingFound(state));
    fill(below, pager(state, listed), nearOnes(scene, hits.filter(isNear)));
    scene.report(heading.textContent, total === 0);
    scene.afterwards(async () => fill(otherLayer, await otherLayerOf(scene, total)), otherLayer);
  }
  scene.afterwards(complete, above);
  const bar = toolbar(heading, list && controlsOf(scene), further);
  bar.firstChild?.after(otherLayer);
  return [bar, refinementOf(state), above, list, below];
}
