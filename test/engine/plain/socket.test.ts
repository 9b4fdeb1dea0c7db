import test from 'ava';
import { spreadCount, spreadPages } from '../../../src/serve/server/spread.js';
import { plainCorpus } from './found.js';

const filler = (count) => 'und '.repeat(count);
const { corpus, hits } = plainCorpus([
  ...Array.from({ length: 900 }, (_, at) => `Kreis ${filler((at * 7) % 40)}rund .`),
  'Er ist blau .',
  'Das Ende naht .',
]);
/** Runs each job at once. */
const snapshot = { corpus, pool: { run: async (job, input) => job.run(corpus, input) } };

async function pagesOf(query, max) {
  const pages = [];
  for await (const page of spreadPages(snapshot, { query, options: { syntax: 'plain', max }, threads: 3 }))
    pages.push(page);
  const lines = pages.flatMap(({ text }) => text.split('\n').slice(0, -1));
  return { pages: pages.length, count: pages.reduce((sum, { count }) => sum + count, 0), lines };
}

const linesOf = (query, max) => hits(query, { max }).map((hit) => JSON.stringify(hit));

test('ranked hits keep their order over several pages and threads', async (t) => {
  for (const max of [0, 700]) {
    const { pages, lines } = await pagesOf('Kreis rund', max);
    t.true(pages > 1);
    t.deepEqual(lines, linesOf('Kreis rund', max));
  }
});

test('near matches are sent but not counted, and a quotation may span sentences', async (t) => {
  t.like(await pagesOf('er ist sehr blau', 25), { count: 0, lines: linesOf('er ist sehr blau', 25) });
  t.is(linesOf('er ist sehr blau', 25).length, 1);
  const question = { query: 'Er ist blau. Das Ende naht', options: { syntax: 'plain' }, threads: 902 };
  t.is((await spreadCount(snapshot, question)).count, 1);
});
