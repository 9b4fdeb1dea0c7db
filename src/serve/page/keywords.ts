import type { KeywordAnswer } from '../web/answers.js';
import { Call } from './api.js';
import { IN_TEXT } from './conditions.js';
import { chooser, pagingOf } from './controls.js';
import type { Child } from './dom.js';
import { counted, say } from './language.js';
import { attributeChoices, itemColumn, listOf, numberColumn } from './list-parts.js';
import { SCOPE } from './state.js';
import { note, type Scene } from './view.js';

type Row = KeywordAnswer['rows'][number];

export async function keywords(scene: Scene): Promise<Child> {
  const { state, signal } = scene;
  if (!SCOPE.some((key) => state.all(key).some((value) => value && value !== IN_TEXT))) {
    return note(
      say(
        'Wählen Sie mit den Filtern einen Teil der Edition. Hier stehen dann die Wörter, die diesen Teil vom Rest unterscheiden.',
        'Choose a part of the edition with the filters. This tab then lists the words that set that part apart from the rest.',
      ),
    );
  }
  const by = state.get('by') || 'lemma';
  const call = new Call('keywords', state.only('by', ...SCOPE).href);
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
      itemColumn(by, ({ query, count }) =>
        query && count > 0 ? state.searching(query, 'wf', { readings: 'main' }) : null,
      ),
      numberColumn(say('Hier', 'Here'), ({ count }) => count),
      numberColumn(say('Im Rest', 'In the rest'), (row) => row.rest),
      numberColumn('Log-Likelihood', ({ logLikelihood }) => logLikelihood, 1, 'minor'),
      numberColumn('Log Ratio', ({ logRatio }) => logRatio, 1, 'minor'),
    ],
    score: ({ logLikelihood }) => logLikelihood,
  });
}
