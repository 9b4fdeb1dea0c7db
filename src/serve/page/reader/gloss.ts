/** The line under the text, which tells what is known of one word. */
import { wordQuery } from '../../web/word-queries.js';
import { link } from '../controls.js';
import { type Child, element, joined } from '../dom.js';
import { say } from '../language.js';
import { State } from '../state.js';
import { tagName } from '../tags.js';
import { atSentence, type Word } from './stretch.js';

export function glossOf({ token, sentence, source }: Word): Child {
  const state = new State();
  const { form, lemma, tag } = token;
  const query = lemma && (lemma.split('|').filter(Boolean).map(wordQuery).join(' | ') || wordQuery(lemma));
  const known = query && link(state.only('lang').searching(query, 'wf'), {}, lemma);
  const { hand } = source.fields;
  const facts = joined([
    element('b', {}, form),
    [say('Grundform ', 'lemma '), known || say('unbekannt', 'unknown')],
    [tagName(tag), ' ', element('code', {}, `[${tag}]`)],
    hand && `${say('Hand', 'hand')}: ${hand.join('; ')}`,
  ]);
  const isOwn = state.get('sentence') === String(sentence.number);
  const here = link(atSentence(state, sentence), { id: 'here' }, say('Diesen Satz wählen', 'Choose this sentence'));
  return [element('span', { class: 'gloss' }, facts), !isOwn && here];
}
