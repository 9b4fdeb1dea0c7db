import { charts } from './charts.js';
import { collocations } from './collocations.js';
import { concordance } from './concordance.js';
import { link } from './controls.js';
import { documents } from './documents.js';
import type { Child } from './dom.js';
import { frequencies } from './frequencies.js';
import { guide } from './guide.js';
import { keywords } from './keywords.js';
import { say } from './language.js';
import { FILTERS, REFINEMENT, SCOPE, type State } from './state.js';
import { note, type View } from './view.js';

interface Tab {
  readonly id: string;
  readonly name: readonly [german: string, english: string];
  readonly view: View;
  /** Absent for a tab that is there with and without a query. */
  readonly needsQuery?: boolean;
}

const GUIDE: Tab = { id: 'guide', name: ['Anleitung', 'Guide'], view: guide };
const DOCUMENTS: Tab = { id: 'documents', name: ['Dokumente', 'Documents'], view: documents, needsQuery: false };
const TABS: readonly Tab[] = [
  DOCUMENTS,
  { id: '', name: ['Treffer', 'Hits'], view: concordance, needsQuery: true },
  { id: 'charts', name: ['Verteilung', 'Distribution'], view: charts, needsQuery: true },
  { id: 'frequencies', name: ['Häufigkeiten', 'Frequencies'], view: frequencies },
  { id: 'collocations', name: ['Kollokationen', 'Collocations'], view: collocations, needsQuery: true },
  { id: 'keywords', name: ['Schlüsselwörter', 'Keywords'], view: keywords },
  GUIDE,
];

function tabOf(state: State): Tab {
  const tab = TABS.find(({ id }) => id === state.get('tab')) ?? TABS[1];
  if (tab.id !== '' || state.has('q')) return tab;
  return SCOPE.some((key) => state.has(key)) ? DOCUMENTS : GUIDE;
}

const askForQuery: View = () => note(say('Suchen Sie zuerst nach einem Wort.', 'Search for a word first.'));

export function viewOf(state: State): View {
  const { view, needsQuery } = tabOf(state);
  return needsQuery && !state.has('q') ? askForQuery : view;
}

export function tabLinks(state: State): Child {
  const isRefined = state.has('item') || state.has('near');
  return TABS.filter(({ needsQuery }) => (needsQuery ?? state.has('q')) === state.has('q')).map((tab) => {
    const kept = isRefined && (tab.view === concordance || tab.view === charts) ? REFINEMENT : [];
    const target = state.only('lang', 'q', 'syntax', 'view', ...FILTERS, ...kept).with({ tab: tab.id });
    return link(target, { id: `tab-${tab.id}`, 'aria-current': tab === tabOf(state) && 'page' }, say(...tab.name));
  });
}
