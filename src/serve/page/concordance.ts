/** The hits, as concordance lines or as sentences. */
import { fullCitation } from '../../engine/report/formatter.js';
import type { WebHit } from '../web/answers.js';
import { Call } from './api.js';
import { chooser, download, link, pager, pagingOf } from './controls.js';
import { type Child, element, joined, unseen } from './dom.js';
import { counted, longDate, numeral, say } from './language.js';
import { hitsOf, refinementOf } from './refinement.js';
import { FILTERS, type State } from './state.js';
import { note, type Scene, shortName, table, toolbar, warningsOf } from './view.js';

const CONTEXT_CHARACTERS = 85;
/** A match of more characters is wrapped, so that none of it is cut off. */
const LONG_MATCH = 45;

function opened(state: State, { document, sentenceNumber, tokens, near = [] }: WebHit): State {
  const marked = [...tokens.filter(({ highlight }) => highlight), ...near].map(({ index }) => index);
  return state.with({ text: document, sentence: sentenceNumber, mark: marked.join('.') });
}

const citationOf = (hit: WebHit): string => fullCitation({ ...hit, document: shortName(hit.document) });

const matchOf = ({ tokens }: WebHit): Child =>
  tokens.map(({ form, highlight, spaceBefore, reading }, at) => [
    at > 0 && spaceBefore && ' ',
    highlight ? element('mark', { class: reading }, form) : form,
  ]);

function readingOf({ reading }: WebHit): Child {
  const name = reading === 'deleted' ? say('gestrichen', 'deleted') : say('Variante', 'variant');
  return reading !== 'main' && element('span', { class: `badge ${reading}` }, name);
}

/** With the forms of the collocate, if there is one, marked. */
function contextOf(text: string, { near = [] }: WebHit): Child {
  if (near.length === 0) return text;
  const forms = near.map(({ form }) => form.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  const parts = text.split(new RegExp(`(^|\\P{L})(${forms.join('|')})(?!\\p{L})`, 'u'));
  return parts.map((part, at) => (at % 3 === 2 ? element('b', {}, part) : part));
}

const ending = (text: string): string =>
  text.length <= CONTEXT_CHARACTERS ? text : `… ${text.slice(-CONTEXT_CHARACTERS).replace(/^\S*\s/, '')}`;
const opening = (text: string): string =>
  text.length <= CONTEXT_CHARACTERS ? text : `${text.slice(0, CONTEXT_CHARACTERS).replace(/\s\S*$/, '')} …`;

function lines(state: State, hits: readonly WebHit[]): Child {
  return table(
    'lines',
    [
      {
        heading: unseen(say('Stelle', 'Place')),
        class: 'place',
        cell: (hit) => [
          link(opened(state, hit), { class: 'open', title: citationOf(hit) }, citationOf(hit)),
          readingOf(hit),
        ],
      },
      {
        heading: unseen(say('Davor', 'Before')),
        class: 'left',
        cell: (hit) => element('div', {}, element('span', {}, contextOf(ending(hit.left), hit))),
      },
      {
        heading: unseen(say('Treffer und Fortsetzung', 'Hit and what follows')),
        class: 'right',
        cell: (hit) =>
          element(
            'div',
            { class: hit.match.length > LONG_MATCH && 'long' },
            matchOf(hit),
            contextOf(opening(hit.right), hit),
          ),
      },
    ],
    hits,
  );
}

function sentences(state: State, hits: readonly WebHit[]): Child {
  const items = hits.map((hit) =>
    element(
      'li',
      {},
      element(
        'p',
        { class: 'place' },
        link(opened(state, hit), { class: 'open' }, citationOf(hit)),
        element('span', {}, longDate(hit.date)),
        readingOf(hit),
      ),
      element('p', { class: 'sentence' }, contextOf(hit.left, hit), matchOf(hit), contextOf(hit.right, hit)),
    ),
  );
  return element('ol', { class: 'sentences' }, items);
}

function nothingFound(state: State): Child {
  const query = state.get('q');
  const isWord = /^\p{L}+$/u.test(query);
  const isFiltered = FILTERS.some((key) => state.has(key));
  return note(
    say('Groß- und Kleinschreibung werden unterschieden. ', 'Upper and lower case are told apart. '),
    joined([
      isWord &&
        link(
          state.searching(`/${query}/i`),
          {},
          say('Als Wortteil in jeder Schreibung suchen', 'Search for it inside words, in any case'),
        ),
      isFiltered && link(state.without(...FILTERS), {}, say('Ohne Filter suchen', 'Search without filters')),
    ]),
  );
}

function controlsOf(state: State): Child {
  const sizes = ['50', '200', '1000'].map((size) => [size, say(`${size} zufällige`, `${size} at random`)] as const);
  return [
    chooser(
      state,
      'view',
      say('Ansicht', 'View'),
      [
        ['', say('Zeilen', 'Lines')],
        ['sentences', say('Sätze', 'Sentences')],
      ],
      { page: state.get('page') },
    ),
    chooser(state, 'sort', say('Reihenfolge', 'Order'), [
      ['', say('Wie im Text', 'Text order')],
      ['left', say('Wort davor', 'Word before')],
      ['match', say('Treffer', 'Hit')],
      ['right', say('Wort danach', 'Word after')],
    ]),
    chooser(state, 'sample', say('Auswahl', 'Sample'), [['', say('Alle', 'All')], ...sizes], { seed: null }),
  ];
}

export async function concordance({ state, corpus, signal }: Scene): Promise<Child> {
  const order = { sort: state.get('sort'), sample: state.get('sample'), seed: state.get('seed') };
  const call = new Call('search', hitsOf(state).with(order).href);
  const paging = pagingOf(state);
  const answer = await call.answer(signal, paging);
  const [total, hits] = [answer.total ?? 0, answer.hits];
  const above = [warningsOf(answer), refinementOf(state)];
  if (total === 0) return [toolbar(say('Keine Treffer', 'No hits')), above, nothingFound(state)];
  const listed = Math.min(total, Number(order.sample) || total);
  const range = `${numeral(paging.offset + 1)}–${numeral(paging.offset + hits.length)}`;
  const drawn = listed < total && say(` aus ${numeral(listed)} zufälligen`, ` of ${numeral(listed)} at random`);
  const again =
    drawn &&
    link(
      state.with({ seed: Number(order.seed || 1) + 1, page: null }),
      { id: 'again' },
      say('Neu ziehen', 'Draw again'),
    );
  const heading = [
    counted(total, 'hits'),
    hits.length > 0 && hits.length < total && element('small', {}, ' ', range, drawn),
  ];
  return [
    toolbar(heading, controlsOf(state), again, download(call.url({ format: 'csv' }), listed, corpus.csvRows)),
    above,
    (state.get('view') === 'sentences' ? sentences : lines)(state, hits),
    pager(state, listed),
  ];
}
