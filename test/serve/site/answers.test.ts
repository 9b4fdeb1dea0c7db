/** The site against the server, on all the small editions at once. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { indexFiles } from '../../../src/api/index-files.js';
import { packagePath } from '../../../src/base/files/package-root.js';
import { Corpus } from '../../../src/engine/corpus.js';
import { compile } from '../../../src/language/dela/compiled.js';
import { dictionaryFrom } from '../../../src/language/dela/dictionary.js';
import { dataFiles } from '../../../src/serve/site/writing/data-files.js';
import { graphsInFolder } from '../../../src/serve/site/writing/graphs.js';
import { folderWith } from '../../support/temporary.js';
import { FINE_GRAIN } from './hosted.js';
import { openSite, served } from './opened.js';

const [cases, sample] = [packagePath('test', 'cases', 'editions'), packagePath('corpus')];
const xmlIn = (folder) => readdirSync(folder).flatMap((name) => (name.endsWith('.xml') ? [join(folder, name)] : []));
const index = await indexFiles([...xmlIn(cases), ...xmlIn(sample)], { tagger: 'builtin' });
const dictionaries = [compile(readFileSync(join(sample, 'woerter.dic'), 'utf8'))];
const folder = join(sample, 'queries');
const corpus = new Corpus(index, dictionaryFrom(dictionaries));
const site = dataFiles(
  { index: index.share(), dictionaries, graphs: graphsInFolder(folder, () => undefined), title: 'Titel' },
  { ...FINE_GRAIN, piece: 200, excerpt: 64 },
);

/** Each question is asked of a site that has fetched nothing. Gives the answers that are JSON. */
async function compare(t, questions) {
  const answers = [];
  for (const [route, parameters] of questions) {
    const expected = served(corpus, route, parameters, { graphs: { folder, root: folder }, title: 'Titel' });
    t.deepEqual(await openSite(site).ask(route, parameters), expected, `${route} ${JSON.stringify(parameters)}`);
    if (expected.json) answers.push(JSON.parse(expected.json));
  }
  return answers;
}

const withHits = (answers) => answers.filter(({ hits }) => hits.length > 0).length;

test("the editions' cases have the same hits", async (t) => {
  const rows = readFileSync(join(cases, 'expected.tsv'), 'utf8').trim().split('\n').slice(1);
  const questions = rows.map((row) => {
    const [, , options, q] = row.split('\t');
    const parameters = { q, wildcards: 0 };
    for (const [, name, value] of options.matchAll(/--(\w+) (\S+)/g)) {
      parameters[name] = name === 'where' ? [...(parameters.where ?? []), value] : value;
    }
    return ['search', parameters];
  });
  t.true(withHits(await compare(t, questions)) > 120);
});

test('what a reader types or pastes has the same hits', async (t) => {
  const wordsOf = (sentence) => index.sentence(sentence).tokens.map(({ form }) => form);
  const texts = Array.from({ length: 12 }, (_, at) => Math.floor((at * index.sentenceCount) / 12)).flatMap((number) => {
    const words = [...wordsOf(number), ...wordsOf(number + 1)];
    const parts = [words[1], `${words[0].slice(0, 3)}*`, `${words[2]} ${words[0]}`, `"${words.slice(0, 2).join(' ')}"`];
    return [...parts, words.join(' '), `${words.slice(0, 5).join(' ')} Quux`, index.citationOf(number)];
  });
  const unlisted = ['Sprachen', 'Häusern', 'dächtest', 'Farbenkreisen', 'xyzzy'];
  const questions = [...texts, ...unlisted].map((q, at) => [
    'search',
    { q, syntax: 'plain', ...(at % 2 === 0 && { where: ['layer!=commentary'] }) },
  ]);
  t.true(withHits(await compare(t, questions)) > 70);
});

test('dictionaries, subgraphs, CQL and regular expressions that need RE2JS work alike', async (t) => {
  const queries = ['<ADJ+COL>', 'graphs/nominalphrase.json(Farbe)', './graphs/../graphs/nominalphrase.json(Kreis)'];
  const answers = await compare(t, [
    ...[...queries, 'einfallen', '/^(\\w+)+en$/', '[ADJA] [NN]'].map((q) => ['search', { q, wildcards: 0 }]),
    ['search', { q: 'a:[pos="ADJA"] b:[] :: a.lemma != b.lemma', syntax: 'cql' }],
  ]);
  t.is(withHits(answers), 7);
});

test('a bad request is refused alike', async (t) => {
  const queries = ['(', 'farbe.json()', '../woerter.json()', '/etc/x.json()'];
  const questions = [...queries.map((q) => ['search', { q }]), ['search', { q: ['a', 'b'] }], ['search', { x: 1 }]];
  t.deepEqual(await compare(t, questions), []);
  t.is((await openSite(site).ask('constructor', {})).failure.code, 'unknown');
});

const [, { name }] = index.documents;
const ROUTES = {
  corpus: [{}],
  overview: [{}],
  documents: [{ q: [] }],
  facets: [{}, { q: [] }, { where: ['layer!=commentary'] }],
  search: [{ sort: 'left' }, { sample: 3 }, { format: 'csv' }, { total: 0 }, { near: 'der' }, { offset: 30 }],
  distribution: [{}, { per: 'author' }, { punct: 1, where: ['witness=B'] }, { format: 'csv', per: 'year' }],
  frequencies: [{ by: 'lemma' }, { q: [], ngram: 2 }, { q: [], by: 'suffix', from: 1900 }],
  collocations: [{}, { by: 'tag' }],
  keywords: [{ q: [], document: [name] }],
  fields: [{ q: [] }, { q: [], field: 'speaker' }],
  complete: [
    { q: [], prefix: 'Ha' },
    { q: [], prefix: 'An', name: 'An', syntax: 'plain' },
  ],
  similar: [{ q: [], text: 'Wir zeichnen einen schwarzen Kreis' }],
  place: [{ q: [], document: name, sentence: 1, check: 'abcdef' }],
  text: index.documents.slice(0, 12).map((document) => ({ q: [], document: document.name, sentence: 1 })),
  marks: [{ text: name, sentence: 1, start: 1, end: 2 }],
  versions: [{ q: [], document: name, sentence: 1 }],
  passage: [{ q: [], document: name, sentence: 1 }],
};

for (const route of Object.keys(ROUTES)) {
  test(`${route} gives the same answers`, async (t) => {
    const questions = ROUTES[route].map(({ q = ['corpus', 'overview'].includes(route) ? [] : '[NN]', ...rest }) => [
      route,
      q.length > 0 ? { q, ...rest } : rest,
    ]);
    const answers = await compare(t, questions);
    t.is(answers.length, ROUTES[route].filter(({ format }) => !format).length);
  });
}

test('a word takes a round trip for its entry, one for its lemma, and one for the text', async (t) => {
  const opened = openSite(
    dataFiles(
      { index: index.share(), dictionaries: [], lexicon: [] },
      { ...FINE_GRAIN, inRoot: 300, piece: 400, excerpt: 1024 },
    ),
  );
  const { json } = await opened.ask('search', { q: 'dachte', syntax: 'plain', total: 0 });
  t.true(JSON.parse(json).hits.length > 1);
  t.true(opened.rounds.length <= 3, JSON.stringify(opened.rounds));
});

test('two words that seldom stand side by side fetch the text of their hits only', async (t) => {
  const far = (count) => '<p>Er kam weder heute, noch morgen.</p>'.repeat(count);
  const close = ['weder, noch', 'weder * noch', 'weder <del>je</del> noch', 'weder <note>So steht es.</note> noch'];
  const text = close.map((words) => `${far(600)}<p>Da steht ${words} nie.</p>`).join('');
  const file = join(folderWith({ 'a.xml': `<TEI><text><body>${text}</body></text></TEI>` }), 'a.xml');
  const own = await indexFiles([file], { tagger: 'builtin' });
  const data = dataFiles({ index: own.share(), dictionaries: [], lexicon: [] }, { ...FINE_GRAIN, excerpt: 64 });
  const [opened, parameters] = [openSite(data), { q: 'weder noch', syntax: 'plain', limit: 4, total: 0 }];
  const answer = await opened.ask('search', parameters);
  t.deepEqual(answer, served(new Corpus(own), 'search', parameters));
  t.deepEqual(
    JSON.parse(answer.json).hits.map(({ fit }) => fit),
    close.map(() => 'wording'),
  );
  const excerpts = (names) => names.filter((name) => name.startsWith('text-')).length;
  t.true(excerpts(opened.rounds.flat()) < excerpts([...data.files.keys()]) / 2);
});

test("the first page of the corpus's frequency list is one file", async (t) => {
  const [opened, parameters] = [openSite(site), { limit: 50, offset: 0, by: 'lemma' }];
  t.deepEqual(await opened.ask('frequencies', parameters), served(corpus, 'frequencies', parameters));
  t.is(opened.rounds.flat().length, 1);
});

const FAULTS = {
  'is absent': () => Promise.reject(new Error('status 404')),
  'is empty': () => new Uint8Array(),
  'is cut short': (content) => content.subarray(0, -9),
  'has a wrong bit': (content) => content.map((byte, at) => (at === content.length >>> 1 ? byte ^ 4 : byte)),
  'is an error page': () => Buffer.from('<!doctype html>'),
  'is another file': () => site.files.get('text-0.bin'),
};

for (const [fault, spoil] of Object.entries(FAULTS)) {
  test(`a file that ${fault} gives no answer, and the next try gives the whole one`, async (t) => {
    const question = ['search', { q: 'Kreis Farbe', syntax: 'plain' }];
    const sound = openSite(site);
    const expected = await sound.ask(...question);
    const names = sound.rounds.map((round) => round.at(-1)).filter((name) => name !== 'text-0.bin');
    t.true(names.length > 2);
    for (const name of names) {
      let left = 2;
      const opened = openSite(site, (asked, content) => (asked === name && left-- > 0 ? spoil(content) : content));
      t.regex((await opened.ask(...question)).unfetched, new RegExp(`${name} could not be loaded`));
      t.deepEqual(await opened.ask(...question), expected);
    }
  });
}

test('a question that is withdrawn fetches no more', async (t) => {
  const asking = new AbortController();
  const opened = openSite(site, (_, content) => asking.abort() ?? content);
  t.false('json' in (await opened.ask('frequencies', { ngram: 2 }, asking.signal)));
  t.is(opened.rounds.length, 1);
});
