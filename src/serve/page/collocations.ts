import type { CollocationAnswer } from '../web/answers.js';
import { Call } from './api.js';
import { type Choices, chooser, pagingOf } from './controls.js';
import type { Child } from './dom.js';
import { say } from './language.js';
import { attributeChoices, itemColumn, listOf, numberColumn } from './list-parts.js';
import { FILTERS } from './state.js';
import { tagName } from './tags.js';
import type { Scene } from './view.js';

type Row = CollocationAnswer['rows'][number];

const CLASSES = ['NOUN', 'PROPN', 'VERB', 'ADJ', 'ADV', 'ADP', 'PRON', 'DET', 'AUX'];

const numbers = (usual: number, ...values: number[]): Choices =>
  values.map((n) => [n === usual ? '' : String(n), String(n)]);

export async function collocations(scene: Scene): Promise<Child> {
  const { state, signal } = scene;
  const near = { by: state.get('by') || 'lemma', left: state.get('left'), right: state.get('right') };
  const call = new Call(
    'collocations',
    state.only('q', 'syntax', 'measure', 'class', ...FILTERS).with({ ...near, min: state.get('min') || 2 }).href,
  );
  const measure = state.get('measure');
  const widths = numbers(5, 0, 1, 2, 3, 5, 10);
  return listOf<Row>(scene, {
    answer: await call.answer(signal, pagingOf(state)),
    csv: call.url({ format: 'csv' }),
    controls: [
      chooser(state, 'by', say('Nach', 'By'), attributeChoices('lemma', 'form', 'tag')),
      chooser(state, 'class', say('Wortart', 'Word class'), [
        ['', say('Alle', 'All')],
        ...CLASSES.map((tag) => [tag, tagName(tag)] as const),
      ]),
      chooser(state, 'left', say('Wörter davor', 'Words before'), widths),
      chooser(state, 'right', say('Wörter danach', 'Words after'), widths),
      chooser(state, 'min', say('Mindestens', 'At least'), numbers(2, 1, 2, 5, 10, 50)),
      chooser(state, 'measure', say('Reihenfolge', 'Order'), [
        ['', 'logDice'],
        ['ll', 'Log-Likelihood'],
        ['count', say('Anzahl', 'Count')],
      ]),
    ],
    explanation: say(
      'Wörter, die im Haupttext auffallend oft nahe bei den Treffern stehen. logDice misst, wie eng die Bindung ist (bis etwa 14); Log-Likelihood, wie wenig sie nach Zufall aussieht.',
      'Words that stand near the hits strikingly often in the main text. logDice measures how close the tie is (up to about 14); log-likelihood, how little it looks like chance.',
    ),
    columns: [
      itemColumn(near.by, ({ item }) => state.narrowed({ ...near, near: item, readings: 'main' })),
      near.by !== 'tag' && {
        heading: say('Wortart', 'Word class'),
        class: 'minor class',
        cell: ({ wordClass }) => tagName(wordClass),
      },
      numberColumn(say('In der Nähe', 'Nearby'), ({ count }) => count),
      numberColumn(say('Insgesamt', 'In all'), ({ frequency }) => frequency, 0, 'minor'),
      numberColumn('logDice', ({ logDice }) => logDice, 2, measure === 'll' ? 'minor' : ''),
      numberColumn('Log-Likelihood', ({ logLikelihood }) => logLikelihood, 1, measure === 'll' ? '' : 'minor'),
    ],
    score: (row) => (measure === 'll' ? row.logLikelihood : measure === 'count' ? row.count : row.logDice),
  });
}
