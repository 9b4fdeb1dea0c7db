import type { FrequencyRow } from '../web/answers.js';
import { Call } from './api.js';
import { chooser, pagingOf, toggle } from './controls.js';
import type { Child } from './dom.js';
import { say } from './language.js';
import { attributeChoices, itemColumn, listOf, numberColumn } from './list-parts.js';
import { FILTERS, type State } from './state.js';
import type { Scene } from './view.js';

function explanationOf(by: string, ofHits: boolean): string {
  if (by === 'suffix') {
    return say(
      'Wie die Formen von ihrer Grundform abweichen: „\u2011en+t“ macht aus „denken“ „denkt“.',
      'How the forms differ from their lemma: “\u2011en+t” turns “denken” into “denkt”.',
    );
  }
  return ofHits
    ? say(
        'Was die Suche gefunden hat, das Häufigste zuerst. Ein Klick zeigt die Stellen.',
        'What the search found, commonest first. A click shows the places.',
      )
    : say(
        'Der Haupttext ohne Varianten, Streichungen und Satzzeichen. Ein Klick zeigt die Stellen.',
        'The main text without variants, deletions and punctuation. A click shows the places.',
      );
}

export async function frequencies(scene: Scene): Promise<Child> {
  const { state, signal } = scene;
  const by = state.get('by') || 'form';
  const ofHits = state.has('q') && state.get('source') !== 'text';
  const hasNgrams = !ofHits && by !== 'suffix';
  const counting = { by, lower: by === 'form' ? state.get('lower') : null };
  const asked = state.only(...FILTERS).with({
    ...counting,
    q: ofHits ? state.get('q') : null,
    syntax: ofHits ? state.get('syntax') : null,
    ngram: hasNgrams ? state.get('ngram') : null,
  });
  const call = new Call('frequencies', asked.href);
  const hits = ({ item, query }: FrequencyRow): State | null => {
    if (ofHits) return state.narrowed({ ...counting, item });
    if (by === 'suffix') return state.searching('~<PUNCT>', 'wf', { by, item, readings: 'main' });
    return query === null ? null : state.searching(query, 'wf', { readings: 'main' });
  };
  const lengths = ['2', '3', '4', '5'].map((n) => [n, say(`${n} Wörter`, `${n} words`)] as const);
  return listOf<FrequencyRow>(scene, {
    answer: await call.answer(signal, pagingOf(state)),
    csv: call.url({ format: 'csv' }),
    controls: [
      state.has('q') &&
        chooser(state, 'source', say('Gezählt werden', 'Count'), [
          ['', say('Die Treffer', 'The hits')],
          ['text', say('Alle Wörter', 'All words')],
        ]),
      chooser(state, 'by', say('Nach', 'By'), attributeChoices('form', 'lemma', 'tag', 'suffix')),
      hasNgrams && chooser(state, 'ngram', say('Länge', 'Length'), [['', say('1 Wort', '1 word')], ...lengths]),
      by === 'form' && toggle(state, 'lower', say('Groß wie klein', 'Ignore case')),
    ],
    explanation: explanationOf(by, ofHits),
    columns: [
      itemColumn(by, hits),
      by === 'suffix' && { heading: say('Beispiele', 'Examples'), cell: ({ examples = [] }) => examples.join(', ') },
      numberColumn(say('Anzahl', 'Count'), ({ count }) => count),
      numberColumn(say('je Million Wörter', 'per million words'), ({ perMillion }) => perMillion, 1, 'minor'),
    ],
    score: ({ count }) => count,
  });
}
