import { link } from './controls.js';
import { type Child, element } from './dom.js';
import { quoted, say } from './language.js';
import { FILTERS, REFINEMENT, type State } from './state.js';

/** The parameters that say which hits are meant. */
export const hitsOf = (state: State): State => state.only('q', 'syntax', ...FILTERS, ...REFINEMENT);

/** Says that only the hits behind one line of a list are shown. */
export function refinementOf(state: State): Child {
  if (!state.has('near') && !state.has('item')) return null;
  const word = quoted(state.get('near') || state.get('item'));
  const kinds = new Map([
    ['lemma', say('der Grundform', 'the lemma')],
    ['tag', say('der Wortart', 'the tag')],
    ['suffix', say('der Endung', 'the suffix')],
  ]);
  const kind = kinds.get(state.get('by')) ?? say('dem Wortlaut', 'the wording');
  const text = state.has('near')
    ? say(`Nur Treffer in der Nähe von ${word}.`, `Only hits near ${word}.`)
    : say(`Nur Treffer mit ${kind} ${word}.`, `Only hits with ${kind} ${word}.`);
  return element(
    'p',
    { class: 'refinement' },
    text,
    ' ',
    link(state.without('page', ...REFINEMENT), {}, say('Alle zeigen', 'Show all')),
  );
}
