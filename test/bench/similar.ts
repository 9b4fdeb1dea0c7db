/** Similar passages in the Nachlass: `tsx test/bench/similar.ts DATA [INDEX]`, after `make`. */
import { sampleOf } from '../../src/engine/report/order.js';
import { pairsOf, unfoundOf } from '../corpora/similar-pairs.js';
import { medians, quantile, seconds, timed, tool } from './measure.js';
import { indexFor, library, percent } from './plain-corpora.js';

const [data = '../shared/data', given = 'nachlass'] = process.argv.slice(2);
const { path } = indexFor(data, given);
const corpus = await library.openCorpus(path);
const pairs = pairsOf(corpus.index);

const KINDS = {
  '15 % of all their trigrams': ({ share }) => share >= 0.15,
  '5 to 15 % of them, and at least five': ({ share, count }) => share >= 0.05 && share < 0.15 && count >= 5,
  "Half of the shorter one's, and at least ten": ({ part, count }) => part >= 0.5 && count >= 10,
  "15 % of the shorter one's, and at least ten": ({ part, count }) => part >= 0.15 && count >= 10,
};
console.log(
  '| Remarks in different items that share | Pairs | Each has the other among its first five |\n|---|--:|--:|',
);
for (const [kind, test] of Object.entries(KINDS)) {
  const own = pairs.filter(test);
  console.log(`| ${kind} | ${own.length} | ${percent(own.length - unfoundOf(corpus, own).length, own.length)} |`);
}

const remarks = sampleOf(new Set(pairs.flatMap(({ names }) => names)), 7, 1);
const commands = [['freq'], ...remarks.map((name) => ['similar', '--to', name])];
const [list, ...lookups] = medians(
  5,
  ...commands.map((words) => () => timed([tool('wf-corpus'), ...words, '-i', path])),
);
console.log(`\n\`wf-corpus similar\`: ${seconds(quantile(lookups, 0.5))}. \`wf-corpus freq\`: ${seconds(list)}.`);
