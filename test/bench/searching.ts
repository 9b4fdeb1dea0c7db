import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../../src/base/files/package-root.js';
import { openCqp } from './cqp.js';
import { medians, quantile, row, scratch, seconds, shell, timed, times, tool } from './measure.js';

/** The library as it is shipped. */
export const { openCorpus } = await import(pathToFileURL(packagePath('build/lib/api.js')).href);

export const CASES = readFileSync(packagePath('test/cases/novels-tagged.tsv'), 'utf8')
  .trimEnd()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'))
  .map(([query, hits, cqp]) => ({ query, hits: Number(hits), cqp }));

const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
const span = (values, show) => `${show(Math.min(...values))} to ${show(Math.max(...values))}`;

/** The median of five runs after two, in milliseconds. A wrong count ends the benchmark. */
async function warm(count, { query, hits }) {
  const results = [];
  for (let round = 0; round < 7; round++) {
    const start = performance.now();
    const found = await count();
    results.push(performance.now() - start);
    if (found !== hits) throw new Error(`${query} has ${hits} hits, but ${found} were counted`);
  }
  return quantile(results.slice(2), 0.5);
}

/** Gives lines with each query's times. */
export async function benchCounts(index, vertical) {
  const corpus = await openCorpus(index);
  const cqp = process.env.CWB_HOME && (await openCqp(process.env.CWB_HOME, vertical));
  // A server has long compiled its code. Nothing else is kept from one query to the next.
  for (let round = 0; round < 20; round++) for (const { query } of CASES) corpus.search(query).count();
  const results = [];
  for (const each of CASES) {
    const ours = await warm(() => corpus.search(each.query).count(), each);
    results.push({ ...each, ours, theirs: cqp ? await warm(() => cqp.count(each.cqp), each) : Number.NaN });
  }
  if (cqp) cqp.close();
  const ratios = results.map(({ ours, theirs }) => theirs / ours);
  const mean = `geometric mean ${geometricMean(results.map(({ ours }) => ours)).toFixed(1)} ms`;
  const beside = cqp ? `${times(geometricMean(ratios))} as fast as CQP, from ${span(ratios, times)}` : 'CQP is absent';
  const isMet = cqp ? geometricMean(ratios) >= 5 && Math.min(...ratios) >= 1 : undefined;
  row(`Warm count, ${CASES.length} queries, all exact`, 'at least 5× CQP, none slower', `${mean}; ${beside}`, isMet);
  const bytes = statSync(index).size / corpus.index.documents.reduce((sum, { tokenCount }) => sum + tokenCount, 0);
  row('Index size', 'at most 16 bytes a token', bytes.toFixed(1), bytes <= 16);
  return results.map(
    ({ query, hits, ours, theirs }) =>
      `| \`${query.replaceAll('|', '\\|')}\` | ${hits} | ${ours.toFixed(2)} | ${cqp ? theirs.toFixed(1) : ''} |`,
  );
}

const cold = (index, query) => () => timed([tool('wf'), '-i', index, '-q', query]);

export function benchCold(index) {
  const [node, ...ours] = medians(
    11,
    () => timed(['node', '-e', '0']),
    ...CASES.map(({ query }) => cold(index, query)),
  );
  const ratios = ours.map((time) => time / node);
  const measured = `median ${seconds(quantile(ours, 0.5))}; node ${seconds(node)}: ${times(quantile(ratios, 0.5))}, from ${span(ratios, times)}`;
  row('Cold `wf`, first 25 hits, the same queries', 'at most 3× `node -e 0`', measured, Math.max(...ratios) <= 3);
}

export function benchFirstHits(index, tenfold) {
  const ratios = ['Haus', '/ung$/', '[ADJA] [NN]', '"weder" + "noch"', '[ART] * {0,3} Haus'].map((query) => {
    const [once, ten] = medians(7, cold(index, query), cold(tenfold, query));
    return ten / once;
  });
  row('Ten copies: cold first 25 hits, 5 queries', 'at most 2× slower', span(ratios, times), Math.max(...ratios) <= 2);
}

const RANK = 'sort | uniq -c | sort -nr';
const LISTS = [
  ['forms', '1', String.raw`awk -F'\t' 'NF == 3 && $2 != "PUNCT" { print $1 }'`],
  [
    'bigrams',
    '2',
    String.raw`awk -F'\t' 'NF < 3 || $2 == "PUNCT" { p = ""; next } { if (p != "") print p, $1; p = $1 }'`,
  ],
];

export function benchFrequencies(index, vertical) {
  for (const [name, length, awk] of LISTS) {
    const [ours, theirs] = medians(
      5,
      () => timed(shell('"$@" > list', tool('wf-corpus'), 'freq', '-i', index, '--ngram', length)),
      () => timed(shell(`${awk} "$1" | ${RANK} > list`, vertical), { LC_ALL: 'C' }),
    );
    row(
      `\`wf-corpus freq\`, all ${name}`,
      'under 1/4 of awk and sort',
      `${seconds(ours)}; awk and sort ${seconds(theirs)}: ${times(ours / theirs)}`,
      ours < theirs / 4,
    );
  }
}

export function exportVertical(index) {
  const vertical = join(scratch, 'novels.vrt');
  timed([tool('wf-corpus'), 'export', '-i', index, '--format', 'vrt', '-o', vertical]);
  return vertical;
}
