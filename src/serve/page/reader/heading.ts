/** Above the text: whose it is, and what can be done with the place. */
import { fullCitation } from '../../../engine/report/formatter.js';
import type { OverviewAnswer } from '../../web/answers.js';
import type { MarksAnswer, Place, PlaceAnswer } from '../../web/reader-answers.js';
import { chooser, link, toggle } from '../controls.js';
import { type Child, element, fill, unseen } from '../dom.js';
import { numeral, say } from '../language.js';
import { bylineOf, opening, periodOf } from '../sources.js';
import type { State } from '../state.js';
import { shortName } from '../view.js';

const citationOf = ({ citation, place }: PlaceAnswer): string =>
  fullCitation({ sentence: citation, document: shortName(place.document) });

function referenceOf(answer: PlaceAnswer, witness: string): string {
  const { layer, author, title } = answer.source;
  const who = layer === 'commentary' ? say('Kommentar der Edition', 'Editors’ commentary') : author;
  return [who, title, periodOf(answer.source), witness, citationOf(answer)].filter(Boolean).join(', ');
}

/** Browsers give the clipboard only to https and to this machine. */
function copyButton(reference: string): Child {
  if (!navigator.clipboard) return null;
  const button = element(
    'button',
    { type: 'button', class: 'plain', 'aria-live': 'polite' },
    say('Nachweis kopieren', 'Copy citation'),
  );
  button.addEventListener('click', () =>
    navigator.clipboard.writeText(`${reference}. ${location.href}`).then(
      () => fill(button, say('Kopiert', 'Copied')),
      () => fill(button, say('Kopieren nicht erlaubt', 'Copying is not allowed')),
    ),
  );
  return button;
}

export function titleOf(answer: PlaceAnswer, corpus: OverviewAnswer): Child {
  const { source, status } = answer;
  const notices = {
    changed: say(
      'Der Text an dieser Stelle hat sich geändert, seit die Adresse entstand. Sie sehen den heutigen Wortlaut.',
      'The text at this place has changed since the address was made. You see today’s wording.',
    ),
    lost: say(
      'Die Stelle, die diese Adresse nennt, gibt es so nicht mehr. Sie sehen den Text, der ihr am nächsten kommt.',
      'The place that this address names is no longer there. You see the text that comes nearest to it.',
    ),
  };
  const name = source.title ?? shortName(answer.place.document);
  return [
    element('h2', { id: 'citation', title: name }, name),
    element(
      'p',
      { class: 'source' },
      element('span', { class: 'byline' }, bylineOf({ ...source, title: null }, corpus, true)),
      ' ',
      element('span', { class: 'cited' }, citationOf(answer)),
    ),
    status !== 'same' && element('p', { class: 'warning', role: 'alert' }, notices[status]),
  ];
}

/** `page` is the line of the facsimile. */
export function toolsOf(state: State, answer: PlaceAnswer, page: HTMLElement): Child {
  if (state.has('show'))
    return link(state.with({ show: null }), { id: 'versions' }, say('← Zum Text', '← Back to the text'));
  const witnesses = answer.witnesses.map(({ id, label }) => [id, label === id ? id : `${id}: ${label}`] as const);
  const witness = answer.witnesses.find(({ id }) => id === state.get('witness'))?.label ?? '';
  return [
    witnesses.length > 1 &&
      chooser(
        state,
        'witness',
        say('Textzeuge', 'Witness'),
        [['', say('Alle, mit Varianten', 'All, with variants')], ...witnesses],
        { page: state.get('page') },
      ),
    page,
    link(state.with({ show: 'versions' }), { id: 'versions' }, say('Fassungen', 'Versions')),
    answer.link &&
      element(
        'a',
        { href: answer.link, target: '_blank', rel: 'noreferrer' },
        say('In der Edition ↗', 'In the edition ↗'),
      ),
    copyButton(referenceOf(answer, witness)),
    toggle(state, 'gloss', say('Grundformen und Wortarten', 'Show lemmas and tags'), {}),
  ];
}

export function stepsOf(state: State, { total, number, previous, next }: MarksAnswer): Child {
  const step = (place: Place | null, id: string, arrow: string, name: string): Child =>
    place
      ? link(
          state.with(opening(place)),
          { id, title: name },
          element('span', { 'aria-hidden': 'true' }, arrow),
          unseen(name),
        )
      : element('span', { class: 'end' });
  const count =
    number === null
      ? say(`${numeral(total)} Treffer`, `Hits: ${numeral(total)}`)
      : say(`Treffer ${numeral(number)} von ${numeral(total)}`, `Hit ${numeral(number)} of ${numeral(total)}`);
  return (
    total > 0 && [
      step(previous, 'previous-hit', '←', say('Voriger Treffer', 'Previous hit')),
      element('span', { role: 'status' }, count),
      step(next, 'next-hit', '→', say('Nächster Treffer', 'Next hit')),
    ]
  );
}
