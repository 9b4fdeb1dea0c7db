/** Hits as concordance lines or as sentences. */
import { fullCitation } from '../../engine/report/formatter.js';
import type { WebHit } from '../web/answers.js';
import type { Place } from '../web/reader-answers.js';
import { witnessIn } from './conditions.js';
import { link } from './controls.js';
import { type Child, element, joined, unseen } from './dom.js';
import { say } from './language.js';
import { bylineOf, opening } from './sources.js';
import { type Scene, shortName, table } from './view.js';

/** On each side of a match: in a line, and in a sentence. */
const [LINE_CHARACTERS, SENTENCE_CHARACTERS] = [85, 320];
/** A match of more characters is wrapped, so that none of it is cut off. */
const LONG_MATCH = 45;

const matchOf = ({ tokens }: WebHit): Child =>
  tokens.map(({ form, highlight, spaceBefore, reading }, at) => [
    at > 0 && spaceBefore && ' ',
    highlight ? element('mark', { class: reading }, form) : form,
  ]);

function readingOf({ reading, witnesses }: WebHit): Child {
  const names = {
    main: '',
    deleted: say('gestrichen', 'deleted'),
    variant: say('Variante', 'variant'),
    original: say('so in der Quelle', 'as in the source'),
  };
  const having = witnesses?.length && `${say('nur in', 'only in')} ${witnesses.join(', ')}`;
  const text = [names[reading], having].filter(Boolean).join(', ');
  return text && element('span', { class: `badge ${reading}` }, text);
}

function placeOf({ state, corpus }: Scene, hit: WebHit): Child {
  const citation = fullCitation({ ...hit, document: shortName(hit.document) });
  const opener = link(
    state.with({ ...opening(hit.place as Place), witness: witnessIn(state) }),
    { class: 'open', title: citation },
    citation,
  );
  const byline = element('span', { class: 'byline' }, bylineOf(hit, corpus));
  byline.title = byline.textContent;
  return [byline, ' ', element('span', { class: 'cited' }, joined([opener, readingOf(hit)], ' '))];
}

/** With the forms of the collocate, if there is one, marked. */
function contextOf(text: string, { near = [] }: WebHit): Child {
  if (near.length === 0) return text;
  const forms = near.map(({ form }) => form.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  const parts = text.split(new RegExp(`(^|\\P{L})(${forms.join('|')})(?!\\p{L})`, 'u'));
  return parts.map((part, at) => (at % 3 === 2 ? element('b', {}, part) : part));
}

const before = (hit: WebHit, most: number): Child =>
  contextOf(hit.left.length <= most ? hit.left : `… ${hit.left.slice(-most).replace(/^\S*\s/, '')}`, hit);
const after = (hit: WebHit, most: number): Child =>
  contextOf(hit.right.length <= most ? hit.right : `${hit.right.slice(0, most).replace(/\s\S*$/, '')} …`, hit);

export function lines(scene: Scene, hits: readonly WebHit[]): HTMLElement | null {
  return table<WebHit>(
    'lines',
    [
      { heading: unseen(say('Stelle', 'Place')), class: 'place', cell: (hit) => placeOf(scene, hit) },
      {
        heading: unseen(say('Davor', 'Before')),
        class: 'left',
        cell: (hit) => element('div', {}, element('span', {}, before(hit, LINE_CHARACTERS))),
      },
      {
        heading: unseen(say('Treffer und Fortsetzung', 'Hit and what follows')),
        class: 'right',
        cell: (hit) =>
          element('div', { class: hit.match.length > LONG_MATCH && 'long' }, matchOf(hit), after(hit, LINE_CHARACTERS)),
      },
    ],
    hits,
  );
}

export function sentences(scene: Scene, hits: readonly WebHit[]): HTMLElement | null {
  const items = hits.map((hit) =>
    element(
      'li',
      { class: hit.layer === 'commentary' && 'commentary' },
      element('p', { class: 'place' }, placeOf(scene, hit)),
      element(
        'p',
        { class: 'sentence' },
        before(hit, SENTENCE_CHARACTERS),
        matchOf(hit),
        after(hit, SENTENCE_CHARACTERS),
      ),
    ),
  );
  return hits.length > 0 ? element('ol', { class: 'sentences' }, items) : null;
}
