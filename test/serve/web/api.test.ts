import { once } from 'node:events';
import { request } from 'node:http';
import test from 'ava';
import { SCRIPT, servedCorpus } from './served.js';

const served = servedCorpus();
const { url } = await served.start('--graphs=graphs --title=Hefte --allow-host=edition.test');
test.after.always(served.stopAll);

const get = (route, parameters = {}, base = url) => fetch(`${base}api/${route}?${new URLSearchParams(parameters)}`);
const json = async (...args) => (await get(...args)).json();
const citations = async (parameters) => (await json('search', parameters)).hits.map((hit) => hit.sentence);

/** `fetch` would set the Host header itself, and tidy the path. */
async function statusOf(path, options = {}) {
  const [response] = await once(request(url, { path, agent: false, ...options }).end(), 'response');
  response.resume();
  return response.statusCode;
}

test('a search gives the total and one page, filtered, sorted or sampled', async (t) => {
  const { total, hits } = await json('search', { q: 'Kre*', offset: 1, limit: 2 });
  t.deepEqual([total, hits.map(({ match }) => match)], [73, ['Kreise', 'Kreis']]);
  t.like(hits[0], { file: '0-tagged.xml', document: 'heft.xml', facsimile: 'https://example.org/1r.jpg' });
  t.deepEqual(await citations({ q: 'Kreis', from: 1931, to: 1934 }), ['H,2_1']);
  t.deepEqual(await citations({ q: 'Kreis', document: 'heft.xml', sort: 'left' }), ['H,1_2', 'H,1_1', 'H,2_1']);
  t.deepEqual(await citations({ q: 'rollen', readings: 'main' }), []);
  const [one, same, other] = await Promise.all([1, 1, 2].map((seed) => citations({ q: 'Kreis', sample: 5, seed })));
  t.is(one.length, 5);
  t.deepEqual(one, same);
  t.notDeepEqual(one, other);
});

test('every line of a frequency list leads to as many hits as it counts', async (t) => {
  const doc = '{heft.xml,**>.xml}';
  for (const counting of [{}, { lower: 1 }, { by: 'lemma', ngram: 2 }, { by: 'tag', punct: 1 }, { by: 'tag' }]) {
    const { rows } = await json('frequencies', { ...counting, doc });
    t.true(rows.length > 5);
    for (const { query, count } of rows) {
      t.is((await json('search', { q: query, readings: 'main', doc })).total, count, query);
    }
  }
  for (const counting of [
    { q: '[ADJA] ![NN]', by: 'lemma' },
    { q: '~<PUNCT>', by: 'suffix' },
  ]) {
    const [{ item, count }] = (await json('frequencies', counting)).rows;
    t.is((await json('search', { ...counting, item })).total, count, item);
  }
});

test('a collocate leads to the hits near it', async (t) => {
  const asked = { q: 'Kreis', by: 'lemma', left: 1, right: 0, min: 2 };
  t.like((await json('collocations', asked)).rows, [{ item: 'rot', count: 2 }]);
  const { hits } = await json('search', { q: 'Kreis', by: 'lemma', left: 1, right: 0, near: 'rot' });
  t.deepEqual(
    hits.map(({ near }) => near),
    [[{ index: 1, form: 'rote' }], [{ index: 1, form: 'roter' }]],
  );
});

test('the distribution and the keywords follow the filters', async (t) => {
  const { total, years, documents } = await json('distribution', { q: 'Kreis', to: 1932 });
  t.like(
    { total, years, documents },
    {
      total: 3,
      years: [
        { name: '1930', count: 2, words: 7 },
        { name: '1932', count: 1, words: 3 },
      ],
      documents: [{ name: 'heft.xml', count: 3, perMillion: 300_000 }],
    },
  );
  t.like(await json('keywords', { document: 'heft.xml', min: 2, limit: 1 }), {
    words: 10,
    restWords: 213,
    rows: [{ item: 'rot', query: '<rot.>' }],
  });
});

test('completion lists forms under their lemma, whatever the first letter', async (t) => {
  const forms = [
    { text: 'Kreis', query: '"Kreis"', count: 72 },
    { text: 'Kreise', query: '"Kreise"', count: 1 },
  ];
  t.deepEqual(await json('complete', { prefix: 'kr' }), {
    lemmas: [{ text: 'Kreis', query: 'Kreis', count: 73, forms }],
  });
  t.like((await json('complete', { prefix: 'a.j' })).lemmas, [{ count: 1, forms: [{ count: 1 }] }]);
});

test('a passage has all readings, and only so many sentences', async (t) => {
  const { sentences, previous, next } = await json('passage', { document: 'heft.xml', sentence: 2 });
  t.deepEqual([sentences.length, previous, next], [2, null, 3]);
  t.deepEqual(
    sentences[0].tokens.slice(3, 6).map(({ reading, alternative }) => [reading, alternative]),
    [
      ['deleted', false],
      ['variant', false],
      ['main', true],
    ],
  );
  const long = await json('passage', { document: 'briefe/b.xml', sentence: 35 });
  t.deepEqual([long.sentences.length, long.previous, long.next], [61, 4, 66]);
});

test('the overview has examples that find something', async (t) => {
  const { title, words, years, examples } = await json('corpus');
  t.deepEqual([title, words, years], ['Hefte', 223, [1930, 1932, 1935]]);
  t.true(examples.length > 4);
  for (const { query } of examples) t.not((await json('search', { q: query })).total, 0, query);
});

test('CSV holds all rows, for a spreadsheet', async (t) => {
  const response = await get('search', { q: 'Kreis | /=1\\+/', format: 'csv' });
  const text = Buffer.from(await response.arrayBuffer()).toString();
  t.is(response.headers.get('x-total-count'), '74');
  t.is(text.split('\r\n').length, 76);
  t.regex(text, /^\ufeffsentence,left,match.*\r\n.*\r\n"H,1_2",Große,Kreise,stören\.,/);
  t.regex(text, /,'=1\+1\\,/);
  t.false(text.includes(served.folder) || text.includes('javascript:'));
  t.is(await (await get('frequencies', { format: 'csv', offset: 1, limit: 1 })).text(), 'count,form\r\n70,Nummer\r\n');
});

for (const [route, parameters, expected] of [
  ['search', { q: 'a (b' }, { code: 'query', position: 2 }],
  ['search', {}, { error: 'q: this is required' }],
  ['search', { q: 'a', file: 'index' }, { error: 'file: there is no such parameter' }],
  ['search', { q: 'a'.repeat(2001) }, { error: 'q: expected at most 2000 characters' }],
  ['search', { q: 'a', limit: 1001 }, { error: 'limit: at most 1000 rows are given as JSON' }],
  ['search', { q: '../out.json' }, { error: '../out.json: lies outside the folder that subgraphs may be read from' }],
  ['frequencies', { q: '../out.json' }, { code: 'query' }],
  ['collocations', { q: '../out.json' }, { code: 'query' }],
  ['distribution', { q: '../out.json' }, { code: 'query' }],
  ['passage', { document: '../index', sentence: 1 }, { error: 'the corpus has no document ../index' }],
  ['passage', { document: 'heft.xml', sentence: 4 }, { error: 'heft.xml has only 3 sentences' }],
]) {
  test(`${route} refuses ${JSON.stringify(parameters).slice(0, 50)}`, async (t) => {
    const response = await get(route, parameters);
    t.is(response.status, 400);
    t.like(await response.json(), expected);
  });
}

test('only the page and the API are served, and only under the right name', async (t) => {
  t.is((await json('search', { q: 'in.json' })).total, 73);
  t.is(await statusOf('/', { headers: { host: 'edition.test' } }), 200);
  for (const path of ['/', '/api/corpus', '/nothing'])
    t.is(await statusOf(path, { headers: { host: 'other.test' } }), 403);
  for (const path of ['/../index', '/..%2findex', '/index.html', '/api/../../package.json'])
    t.is(await statusOf(path), 404);
  t.is(await statusOf('/api/search?q=a', { method: 'POST' }), 404);
  t.is(await statusOf('/%'), 400);
  t.is(await statusOf(`/?q=${'a'.repeat(20_000)}`), 431);
  const from = (dest) => ({ headers: { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': dest } });
  t.deepEqual([await statusOf('/api/corpus', from('script')), await statusOf('/', from('document'))], [403, 200]);
  const { headers } = await get('search', { q: SCRIPT });
  t.regex(headers.get('content-security-policy'), /^default-src 'none'/);
  t.regex(headers.get('content-type'), /^application\/json/);
});

test('a second page does without the default socket, but not without its port', async (t) => {
  const { child, log } = await served.start();
  t.regex(log, /another server has .*socket/);
  child.kill('SIGTERM');
  t.is((await child).exitCode, 0);
  t.is((await served.sh('wf_client --query Kreis --count')).stdout, '73');
  const { exitCode, stderr } = await served.sh(`wf_server -i index --port ${new URL(url).port}`);
  t.is(exitCode, 1);
  t.regex(stderr, /port \d+: it is in use/);
});

test('a slow search is stopped, and a new index is picked up', async (t) => {
  const own = servedCorpus();
  t.teardown(own.stopAll);
  own.build([{ sentences: ['a '.repeat(20_000).trim()] }]);
  const { url: base } = await own.start('--timeout=1');
  const slow = await get('collocations', { q: '!a a+', match: 'all' }, base);
  t.deepEqual([slow.status, (await slow.json()).code], [503, 'timeout']);
  t.is((await json('corpus', {}, base)).words, 20_000);
  own.build([{ sentences: ['b c'] }]);
  while ((await json('search', { q: 'b' }, base)).warnings.length > 0);
  t.is((await json('corpus', {}, base)).words, 2);
});
