import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { QueryError } from '../../../src/engine/query/query-error.js';
import { search } from '../../../src/engine/search/search.js';
import { folderWith } from '../../support/folders.js';
import { indexOf } from '../index/sentences.js';
import { shown } from '../search/concordance.js';

const index = indexOf([{ sentences: ['der/ART große/ADJA ,/$, runde/ADJA Kreis/NN und/KON die/ART Linie/NN'] }]);

/** Node 0 is START and 1 is FINAL. Without `links`, the queries follow each other. */
function graph(queries, links = undefined) {
  const nodes = [
    { type: 'START' },
    { type: 'FINAL' },
    ...queries.map((data) => (data.type ? data : { type: 'MATCH', data })),
  ];
  const order = [0, ...queries.map((_, at) => at + 2), 1];
  const pairs = links ?? order.slice(1).map((to, at) => [order[at], to]);
  return JSON.stringify({ Nodes: { ...nodes }, Links: pairs.map(([from, to]) => ({ from, to })) });
}

const finds = (query, files) =>
  Array.from(search(index, query, { graphs: { folder: folderWith(files) } }).hits(), shown);
const reasonOf = (t, query, graphs) =>
  t.throws(() => search(index, query, { graphs }), { instanceOf: QueryError }).reason;

test('links branch and loop, and comments are ignored', (t) => {
  const links = [
    [0, 2],
    [2, 3],
    [3, 3],
    [3, 4],
    [4, 3],
    [2, 5],
    [3, 5],
    [5, 1],
    [6, 2],
  ];
  const files = { 'np.json': graph(['[ART]', '[ADJA]', '!","', '[NN]', { type: 'COMMENT', data: '((' }], links) };
  t.deepEqual(finds('np.json()', files), ['der große (,) runde Kreis', 'die Linie']);
  t.deepEqual(finds('und np.json', files), ['und die Linie']);
  t.deepEqual(finds('( np.json() !und? ){2}', files), ['der große (,) runde Kreis (und) die Linie']);
});

test('arguments are queries, or parts of one token', (t) => {
  const files = { 'g.json': graph(['$1$ & [ADJA]', '$2$']), 'my tag.json': graph(['[$1$] "$2$"']) };
  t.deepEqual(finds('g.json(der | große, ",")', files), ['große ,']);
  t.deepEqual(finds('g.json(/^r.{1,4}$/, (Kreis | [$,]) * {1,1} die)', files), ['runde Kreis und die']);
  t.deepEqual(finds('"my tag.json"(ART, Linie)', files), ['die Linie']);
});

test('a graph calls others relative to itself, in any encoding, and all are listed', (t) => {
  const inner = Buffer.from(`\ufeff${graph(['große $1$'])}`, 'utf16le');
  const folder = folderWith({ 'a/outer.json': graph(['der b/inner.json($1$)']), 'a/b/inner.json': inner });
  for (const path of ['a/outer.json', join(folder, 'a/outer.json')]) {
    const found = search(index, `${path}(<PUNCT>)`, { graphs: { folder } });
    t.deepEqual(Array.from(found.hits(), shown), ['der große ,']);
    t.deepEqual(found.graphFiles, [join(folder, 'a/outer.json'), join(folder, 'a/b/inner.json')]);
  }
});

test('a bad graph is refused by file, place and cause', (t) => {
  const faults = [
    ['{\n "Nodes": {,}}', /^g.json:2:12: this is not valid JSON/],
    ['[]', /"Nodes"/],
    [graph([{ type: 'TRANSDUCER' }]), /node 2 is a TRANSDUCER node/],
    [graph([{ type: 'DATA' }]), /node 2 is a DATA node/],
    [graph([{ type: 'START' }]), /one START node, not 2/],
    [graph([{ type: 'MATCH' }]), /node 2 has no query/],
    [graph(['a'], [[0, 7]]), /link 1 has "to": 7/],
    [graph(['a'], [[0, 2]]), /from START to FINAL/],
    [graph(['a [NN']), /^g.json: node 2: this \[ is not closed.*\n {2}a \[NN\n {4}\^$/],
    [graph(['$2$']), /node 2 uses \$2\$/],
    [graph(['./g.json(a)']), /includes itself/],
    [graph(['other.json()']), /other.json: no such file/],
  ];
  for (const [text, reason] of faults)
    t.regex(reasonOf(t, 'g.json(a)', { folder: folderWith({ 'g.json': text }) }), reason);
});

test('a subgraph cannot be joined by &, | or ~', (t) => {
  const folder = folderWith({ 'g.json': graph(['a']) });
  for (const query of ['g.json() & a', 'a | g.json()', 'g.json() | a', '~g.json()']) {
    t.regex(reasonOf(t, query, { folder }), /subgraph cannot be joined/);
  }
});

test('graphs that multiply each other, or their arguments, end at a limit', (t) => {
  const chain = (node) =>
    folderWith(Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`${at}.json`, graph([node(at)])])));
  const wide = chain((at) => (at < 12 ? `${at + 1}.json() `.repeat(9) : 'a'));
  t.regex(reasonOf(t, '0.json()', { folder: wide }), /at most 200000 characters/);
  t.regex(
    reasonOf(t, '0.json(a)', { folder: chain((at) => `${at + 1}.json(${'$1$'.repeat(99)})`) }),
    /more than 50000 characters/,
  );
  t.regex(reasonOf(t, '0.json()', { folder: chain((at) => `${at + 1}.json()`) }), /at most 16 deep/);
});

test('with a root, nothing outside it is read', (t) => {
  const folder = folderWith({
    'out.json': graph(['der']),
    'in/g.json': graph(['"der"']),
    'in/up.json': graph(['../out.json()']),
  });
  const graphs = { folder: join(folder, 'in'), root: join(folder, 'in') };
  symlinkSync(join(folder, 'out.json'), join(folder, 'in/link.json'));
  t.is(search(index, 'g.json()', { graphs }).count(), 1);
  for (const path of ['../out.json', '../absent.json', join(folder, 'out.json'), 'link.json', 'up.json']) {
    t.regex(reasonOf(t, `${path}()`, graphs), /lies outside/, path);
  }
  t.regex(reasonOf(t, 'g.json()', false), /cannot be used here/);
});
