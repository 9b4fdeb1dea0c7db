import type { KeywordAnswer } from '../web/answers.js';
import { Call } from './api.js';
import { chooser, pagingOf } from './controls.js';
import type { Child } from './dom.js';
import { counted, say } from './language.js';
import { attributeChoices, itemColumn, listOf, numberColumn } from './list-parts.js';
import { note, type Scene } from './view.js';

type Row = KeywordAnswer['rows'][number];

const PART = ['document', 'from', 'to', 'within'] as const;

export async function keywords(scene: Scene): Promise<Child> {
  const { state, signal } = scene;
  if (!PART.some((key) => state.has(key))) {
    return note(
      say(
        'Wählen Sie oben Dokumente oder Jahre. Hier stehen dann die Wörter, die diesen Teil vom Rest unterscheiden.',
        'Choose documents or years above. This tab then lists the words that set that part apart from the rest.',
      ),
    );
  }
  const by = state.get('by') || 'lemma';
  const call = new Call('keywords', state.only('by', ...PART).href);
  const answer = await call.answer(signal, pagingOf(state));
  const [part, rest] = [counted(answer.words, 'words'), counted(answer.restWords, 'words')];
  return listOf<Row>(scene, {
    answer,
    csv: call.url({ format: 'csv' }),
    controls: chooser(state, 'by', say('Nach', 'By'), attributeChoices('lemma', 'form', 'tag')),
    explanation: say(
      `Was für den gewählten Teil (${part}) typischer ist als für den Rest (${rest}), unabhängig von der Suchanfrage. Jeder Punkt Log Ratio heißt: doppelt so häufig.`,
      `What is more typical of the chosen part (${part}) than of the rest (${rest}), whatever the query. Each point of log ratio means twice as frequent.`,
    ),
    columns: [
      itemColumn(by, ({ query, count }) => (query && count > 0 ? state.searching(query, { readings: 'main' }) : null)),
      numberColumn(say('Hier', 'Here'), ({ count }) => count),
      numberColumn(say('Im Rest', 'In the rest'), (row) => row.rest),
      numberColumn('Log-Likelihood', ({ logLikelihood }) => logLikelihood, 1, 'minor'),
      numberColumn('Log Ratio', ({ logRatio }) => logRatio, 1, 'minor'),
    ],
    score: ({ logLikelihood }) => logLikelihood,
  });
}
