/** Plain search beside MiniSearch and Pagefind: `tsx test/bench/plain.ts DATA [CORPUS or INDEX …]`, after `make`. */
import { firstSentences, isQuoted, quotationsOf, randomBelow } from '../corpora/plain-quotations.js';
import { medians, quantile, timed, times, tool } from './measure.js';
import { indexFor, library, percent } from './plain-corpora.js';
import { miniSearchOf, pagefindOf } from './plain-peers.js';

const [data = '../shared/data', ...asked] = process.argv.slice(2);
const QUOTATIONS = Number(process.env.QUOTATIONS ?? 300);
const [SEED, TIMED] = [17, Math.min(QUOTATIONS, 50)];

/** A page that has the sentence itself counts. A single sentence may also repeat it word for word. */
async function recallOf(index, quotations, find, kind, max) {
  let found = 0;
  for (const quotation of quotations) {
    const hits = await find(quotation[kind], max);
    if (hits.flat().some((sentence) => isQuoted(index, quotation, sentence))) found++;
  }
  return percent(found, quotations.length);
}

/** Words are drawn from the quotations, and have at least five letters. */
function queriesOf(quotations) {
  const below = randomBelow(SEED);
  const drawn = quotations.map(({ pasted }) => pasted.match(/\p{L}{5,}/gu) ?? []).filter(({ length }) => length > 1);
  const some = (count) =>
    drawn.map((words) =>
      words
        .slice(below(words.length - 1))
        .slice(0, count)
        .join(' '),
    );
  return {
    'One word': some(1),
    'Two words': some(2),
    Pasted: quotations.map(({ pasted }) => pasted),
    'Half remembered': quotations.map(({ remembered }) => remembered),
  };
}

/** The second of two passes, in milliseconds. */
async function timesOf(queries, find) {
  const results = [];
  for (const query of [...queries, ...queries]) {
    const start = performance.now();
    await find(query, 25);
    results.push(performance.now() - start);
  }
  return results.slice(queries.length);
}

function coldRows(name, path, queries) {
  const commands = Object.values(queries).map(([query]) => [tool('wf'), '-i', path, '--syntax', 'plain', '-q', query]);
  const [node, ...own] = medians(11, ...[['node', '-e', '0'], ...commands].map((command) => () => timed(command)));
  return `| ${name} | ${own.map((seconds) => times(seconds / node)).join(' | ')} |`;
}

const recall = ['| Corpus | Search | Pasted, first three | Half remembered, first five |', '|---|---|--:|--:|'];
const warm = ['| Corpus | Median ms to 25 hits | wf | MiniSearch | Pagefind |', '|---|---|--:|--:|--:|'];
const cold = [
  '| Cold `wf` against `node -e 0` | One word | Two words | Pasted | Half remembered |',
  '|---|--:|--:|--:|--:|',
];
for (const given of asked.length > 0 ? asked : ['nachlass', 'letters', 'novels']) {
  const { name, path } = indexFor(data, given);
  const corpus = await library.openCorpus(path);
  const { index } = corpus;
  const quotations = quotationsOf(index, QUOTATIONS, SEED);
  const queries = queriesOf(quotations.slice(0, TIMED));
  cold.push(coldRows(name, path, queries));
  const peers = { MiniSearch: miniSearchOf(index), Pagefind: await pagefindOf(index) };
  const own = (query, max) => firstSentences(corpus, query, max).map((sentence) => [sentence]);
  for (const [search, find] of Object.entries({ wf: own, ...peers })) {
    const pasted = await recallOf(index, quotations, find, 'pasted', 3);
    recall.push(`| ${name} | ${search} | ${pasted} | ${await recallOf(index, quotations, find, 'remembered', 5)} |`);
  }
  const finders = [(query, max) => [...corpus.search(query, { syntax: 'plain', max }).hits()], ...Object.values(peers)];
  const all = finders.map(() => []);
  const rowOf = (kind, lists) =>
    `| ${name} | ${kind} | ${lists.map((list) => quantile(list, 0.5).toFixed(1)).join(' | ')} |`;
  for (const [kind, texts] of Object.entries(queries)) {
    const lists = [];
    for (const find of finders) lists.push(await timesOf(texts, find));
    for (const [at, list] of lists.entries()) all[at].push(...list);
    warm.push(rowOf(kind, lists));
  }
  warm.push(rowOf('All', all));
  corpus.close();
}
console.log([recall, warm, cold].map((rows) => rows.join('\n')).join('\n\n'));
