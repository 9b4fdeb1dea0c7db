import type { CorpusAnswer } from '../web/answers.js';
import { link } from './controls.js';
import { type Child, element, joined } from './dom.js';
import { counted, say } from './language.js';
import type { State } from './state.js';

/** The title that the server was given, or else the author of all the documents. */
export function titleOf({ title, documents }: CorpusAnswer): string {
  const authors = new Set(documents.map(({ author }) => author?.split(';')[0]));
  const [author] = authors;
  return title ?? ((authors.size === 1 && author) || say('Suche in der Edition', 'Search the edition'));
}

export function masthead(state: State, corpus: CorpusAnswer): Child {
  const { documents, words, years } = corpus;
  const span = [...new Set([years[0], years.at(-1)])].join('–');
  const other = say('en', 'de');
  return [
    element('h1', {}, link(state.only('lang'), { class: 'home' }, titleOf(corpus))),
    element('p', {}, joined([counted(documents.length, 'documents'), counted(words, 'words'), span])),
    link(state.with({ lang: other }), { id: 'language', lang: other, hreflang: other }, say('English', 'Deutsch')),
  ];
}
