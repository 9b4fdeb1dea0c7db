/** Says what a search looked for, and what it would find in the layer that it left out. */
import type { SearchedWord } from '../../engine/search/types.js';
import type { SearchAnswer } from '../web/answers.js';
import { Call } from './api.js';
import { conditionsOn, IN_COMMENTARY, IN_TEXT, withConditions } from './conditions.js';
import { link } from './controls.js';
import { type Child, element, joined } from './dom.js';
import { numeral, quoted, say } from './language.js';
import { hitsOf } from './refinement.js';
import type { Scene } from './view.js';

/** More forms than this lie behind a fold. */
const MOST_FORMS = 14;

const formsOf = ({ forms }: SearchedWord): Child => element('i', {}, forms.join(', '));

export function searchedOf({ words = [], mentions = [] }: SearchAnswer): Child {
  const found = words.filter(({ forms }) => forms.length > 0);
  const missing = words.filter(({ forms }) => forms.length === 0).map(({ typed }) => quoted(typed));
  const count = found.reduce((sum, { forms }) => sum + forms.length, 0);
  const forms = joined(found.map(formsOf));
  const summary = say(`${numeral(count)} Formen wurden gesucht`, `${numeral(count)} forms were searched`);
  const line = (heading: string, text: Child): Child => element('p', { class: 'searched' }, `${heading}: `, text);
  return [
    mentions.length > 0 && line(say('Erwähnungen von', 'Mentions of'), mentions.map(({ label }) => label).join('; ')),
    count > MOST_FORMS
      ? element('details', { class: 'searched' }, element('summary', {}, summary), forms)
      : count > 0 && line(say('Gesuchte Formen', 'Forms searched'), forms),
    missing.length > 0 && line(say('Kommt nirgends vor', 'Found nowhere'), missing.join(', ')),
  ];
}

/** For a search in the text, the hits in the commentary, and the other way round. */
export async function otherLayerOf({ state, signal }: Scene, total: number): Promise<Child> {
  const layers = conditionsOn(state, 'layer').join();
  if (layers !== IN_TEXT && layers !== IN_COMMENTARY) return null;
  const other = withConditions(state, 'layer', [layers === IN_TEXT ? IN_COMMENTARY : IN_TEXT]);
  const answer = await new Call('search', hitsOf(other).href).answer(signal, { limit: 1 });
  const count = answer.total ?? 0;
  if (count === 0 && (total > 0 || answer.hits.length === 0)) return null;
  const layer = layers === IN_TEXT ? say('im Kommentar', 'in the commentary') : say('im Text', 'in the text');
  const amount = count > 0 ? numeral(count) : say('Ähnliches', 'near matches');
  return link(other, { id: 'other-layer' }, `${total > 0 ? say('und', 'and') : say('aber', 'but')} ${amount} ${layer}`);
}
