/** Prints the accuracy of the built-in tagger and of the tokenizer. */
import { join } from 'node:path';
import { Command } from 'commander';
import { builtinModel } from '../../src/language/tag/builtin/index.js';
import { readCorpora } from '../../src/train/corpora.js';
import { crossValidate, scoreBySource, scoreTestSet } from '../../src/train/evaluation.js';
import { scoreHistorical } from '../../src/train/score-historical.js';
import { formatConfusions, formatPercent, formatScores } from '../../src/train/score-table.js';
import type { TaggerScore } from '../../src/train/score-tagger.js';
import { scoreTokenizer } from '../../src/train/score-tokenizer.js';
import { readSources, trainModel } from '../../src/train/train-model.js';
import { runCommand } from '../run.js';

const FOLDS = 3;
const CONFUSIONS = 12;

function printHistoricalScores(folder: string): void {
  const { texts, spelling } = scoreHistorical(folder, builtinModel());
  console.log(`\n${formatScores('Old text', texts)}`);
  console.log(
    `\nOf ${spelling.words} words given in two spellings, ${formatPercent(spelling.sameLemma)} % get the same lemma in both, ` +
      `and ${formatPercent(spelling.norms)} % get the later spelling as their norm`,
  );
}

function printTestScores(data: string): void {
  const folder = join(data, 'eval');
  const scores = scoreTestSet(folder, builtinModel());
  console.log(formatScores('Tagger', scores));
  console.log('\nCommonest confusions of the built-in tagger (gold → found):');
  console.log(formatConfusions(scores.get('built-in') as TaggerScore, CONFUSIONS));
  printHistoricalScores(join(data, 'historical'));
  const { tokenF1, sentenceF1, sentenceF1SetOff } = scoreTokenizer(folder);
  console.log(`\nTokenizer: token F1 ${formatPercent(tokenF1)}, sentence F1 ${formatPercent(sentenceF1)}`);
  console.log(`With headings on lines of their own: sentence F1 ${formatPercent(sentenceF1SetOff)}`);
}

function printHeldOutScores(data: string): void {
  const sources = readSources(data);
  const results = crossValidate(readCorpora(data), FOLDS, (corpus) => trainModel(corpus, sources));
  console.log(formatScores('Held out', scoreBySource(results)));
}

await runCommand(
  new Command('evaluate')
    .description('Score the built-in tagger beside the published taggers and on old text, and the tokenizer')
    .argument('<data>', 'the folder that holds eval/ and historical/')
    .option('--held-out', `score by ${FOLDS}-fold cross-validation on train/ instead, which trains ${FOLDS} models`)
    .action((data: string, { heldOut }: { heldOut?: boolean }) =>
      heldOut ? printHeldOutScores(data) : printTestScores(data),
    ),
);
