/** The documents that pass the filters, each leading into the reader. */
import { Call } from './api.js';
import { link, pager, pagingOf } from './controls.js';
import { type Child, element } from './dom.js';
import { counted } from './language.js';
import { bylineOf } from './sources.js';
import { SCOPE } from './state.js';
import { type Scene, shortName, toolbar, warningsOf } from './view.js';

export async function documents({ state, corpus, signal }: Scene): Promise<Child> {
  const answer = await new Call('documents', state.only(...SCOPE).href).answer(signal, pagingOf(state));
  const items = answer.rows.map(({ name, sentence, source }) => {
    const opened = state.with({ text: name, sentence: sentence > 1 ? sentence : null });
    const { speaker, hand, ...fields } = source.fields;
    const whole = { ...source, fields, title: null, layer: source.layer === 'commentary' ? source.layer : null };
    return element(
      'li',
      {},
      element('p', {}, link(opened, { class: 'open' }, source.title ?? shortName(name))),
      element(
        'p',
        { class: 'place' },
        element('span', { class: 'byline' }, bylineOf(whole, corpus)),
        ' ',
        source.title && shortName(name),
      ),
    );
  });
  return [
    toolbar(counted(answer.total, 'documents')),
    warningsOf(answer),
    items.length > 0 && element('ol', { class: 'sentences documents' }, items),
    pager(state, answer.total),
  ];
}
