import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../../src/base/files/package-root.js';
import {
  bareNode,
  medians,
  quantile,
  ratiosOf,
  row,
  runsOf,
  scratch,
  seconds,
  shell,
  span,
  timed,
  times,
  tool,
} from './measure.js';

/** The library as it is shipped. */
export const { openCorpus } = await import(pathToFileURL(packagePath('build/lib/api.js')).href);

export const CASES = readFileSync(packagePath('test/cases/novels-tagged.tsv'), 'utf8')
  .trimEnd()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'))
  .map(([query, hits, cqp]) => ({ query, hits: Number(hits), cqp }));

const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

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
export async function benchCounts(index, cqp) {
  const corpus = await openCorpus(index);
  // A server has long compiled its code. Nothing else is kept from one query to the next.
  for (let round = 0; round < 20; round++) for (const { query } of CASES) corpus.search(query).count();
  const results = [];
  for (const each of CASES) {
    const ours = await warm(() => corpus.search(each.query).count(), each);
    results.push({ ...each, ours, theirs: cqp ? await warm(() => cqp.count(each.cqp), each) : Number.NaN });
  }
  const ratios = results.map(({ ours, theirs }) => theirs / ours);
  const mean = `geometric mean ${geometricMean(results.map(({ ours }) => ours)).toFixed(1)} ms`;
  const beside = cqp ? `${times(geometricMean(ratios))} as fast as CQP, from ${span(ratios, times)}` : 'CQP is absent';
  row(`Warm count, ${CASES.length} queries, all exact`, `${mean}; ${beside}`);
  const bytes = statSync(index).size / corpus.index.documents.reduce((sum, { tokenCount }) => sum + tokenCount, 0);
  row('Index size', `${bytes.toFixed(1)} bytes a token`);
  return results.map(
    ({ query, hits, ours, theirs }) =>
      `| \`${query.replaceAll('|', '\\|')}\` | ${hits} | ${ours.toPrecision(2)} | ${cqp ? theirs.toPrecision(theirs < 100 ? 2 : 3) : ''} |`,
  );
}

export async function benchWriting(index, cqp) {
  // Removing the last run's hundreds of megabytes is no part of the work.
  const emptied = () => {
    rmSync(join(scratch, 'hits'), { force: true });
    return join(scratch, 'hits');
  };
  const writing = (format) =>
    timed(
      shell(
        'hits=$1; shift; "$@" > "$hits"',
        emptied(),
        tool('wf'),
        '-i',
        index,
        '-q',
        '[NOUN]',
        '-m',
        '0',
        '--format',
        format,
      ),
    );
  const [tsv, kwic, theirs] = [[], [], []];
  for (let round = 0; round < 5; round++) {
    tsv.push(writing('tsv'));
    kwic.push(writing('kwic'));
    if (cqp) theirs.push(await cqp.write('[pos="NOUN"]', emptied()));
  }
  for (const [format, runs] of Object.entries({ tsv, kwic })) {
    const beside = cqp ? `${span(ratiosOf(theirs, runs), times)} as fast as CQP's \`cat\`` : 'CQP is absent';
    row(`Writing every noun with its sentence, as \`${format}\``, `${span(runs, seconds)}; ${beside}`);
  }
}

function cold(index, query, ...options) {
  return () => timed([tool('wf'), '-i', index, '-q', query, ...options]);
}

const PLAIN = ['Haus', 'Sätze', 'Liebe Geld', 'Er ging langsam die Treppe hinauf und dachte an seine Mutter'];

export function benchCold(index, dictionary) {
  const queries = CASES.map(({ query }) => query);
  const kinds = {
    'Cold `wf`, first 25 hits, the same queries': queries.map((query) => cold(index, query)),
    'The same with WiTTLex, and with masks': existsSync(dictionary)
      ? ['Haus', '/ung$/', '<ADJ> <N>', '<ADJ+COL> <N>'].map((query) => cold(index, query, '-d', dictionary))
      : [],
    'The same in plain syntax, 1 to 11 words': PLAIN.map((query) => cold(index, query, '--syntax', 'plain')),
  };
  for (const [work, commands] of Object.entries(kinds).filter(([, own]) => own.length > 0)) {
    const [node, ...ours] = medians(7, bareNode, ...commands);
    row(
      work,
      `${span(ours, seconds)}; ${span(
        ours.map((time) => time / node),
        times,
      )} \`node -e 0\``,
    );
  }
}

export function benchFirstHits(index, tenfold) {
  const ratios = ['Haus', '/ung$/', '[ADJA] [NN]', '"weder" + "noch"', '[ART] * {0,3} Haus'].map((query) => {
    const [once, ten] = medians(7, cold(index, query), cold(tenfold, query));
    return ten / once;
  });
  row('Ten copies: cold first 25 hits, 5 queries', `${span(ratios, times)} one copy`);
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
    const [ours, theirs] = runsOf(
      5,
      () => timed(shell('"$@" > list', tool('wf-corpus'), 'freq', '-i', index, '--ngram', length)),
      () => timed(shell(`${awk} "$1" | ${RANK} > list`, vertical), { LC_ALL: 'C' }),
    );
    row(
      `\`wf-corpus freq\`, all ${name}`,
      `${span(ours, seconds)}; ${span(ratiosOf(theirs, ours), times)} as fast as awk and sort`,
    );
  }
}

export function exportVertical(index) {
  const vertical = join(scratch, 'novels.vrt');
  timed([tool('wf-corpus'), 'export', '-i', index, '--format', 'vrt', '-o', vertical]);
  return vertical;
}
