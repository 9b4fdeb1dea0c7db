import type { OverviewAnswer } from '../web/answers.js';
import { link } from './controls.js';
import { type Child, element, joined } from './dom.js';
import { counted, say } from './language.js';
import type { State } from './state.js';

/** The title that the server was given, or else the author of all the documents. */
export const titleOf = ({ title, author }: OverviewAnswer): string =>
  title ?? author ?? say('Suche in der Edition', 'Search the edition');

export function masthead(state: State, corpus: OverviewAnswer): Child {
  const { documentCount, words, years } = corpus;
  const span = [...new Set([years[0], years.at(-1)])].join('–');
  const other = say('en', 'de');
  return [
    element('h1', {}, link(state.only('lang'), { class: 'home' }, titleOf(corpus))),
    element('p', {}, joined([counted(documentCount, 'documents'), counted(words, 'words'), span])),
    link(state.with({ lang: other }), { id: 'language', lang: other, hreflang: other }, say('English', 'Deutsch')),
  ];
}
