import test from 'ava';
import { openCorpus } from '../../../src/api/library.js';
import { Corpus } from '../../../src/engine/corpus.js';
import { webJob } from '../../../src/serve/web/job.js';
import { imageHostsOf } from '../../../src/serve/web/links.js';
import { parseParameters } from '../../../src/serve/web/parameters.js';
import { indexOf, parseSentence } from '../../engine/index/sentences.js';
import { builtEdition, SCANS } from './edition.js';

const askerOf =
  (corpus) =>
  (route, given = {}) => {
    const strings = Object.entries(given).map(([name, value]) => [name, Array.isArray(value) ? value : String(value)]);
    const asked = parseParameters(route, Object.fromEntries(strings));
    return JSON.parse(webJob.run(corpus, { route, asked, graphs: false, warning: undefined }));
  };

const project = await builtEdition();
const corrected = project.copy();
corrected.edit('corpus/brief1.xml', 'Die Ziege ist gesund', 'Ein Satz. Noch einer. Die Ziege ist krank');
corrected.edit('corpus/brief1.xml', '<p xml:id="b2">Ja.', '<p xml:id="b2">Ja. Ja.');
corrected.edit('corpus/brief1.xml', 'lang. Ja.', 'lang. Nein.');
corrected.edit('corpus/tage.xml', '<p>Am Tag 2 ', `${'<p>Es regnete.</p>'.repeat(100)}<p>Am Tag 2 `);
await corrected.redone('index', 'OUT=out');
const [ask, askLater] = await Promise.all(
  [project, corrected].map(async (one) => askerOf(await openCorpus(one.path('out/index')))),
);

const countsOf = ({ values }) => Object.fromEntries(values.map(({ label, count }) => [label, count]));
const formsOf = ({ sentences }) => sentences.flatMap(({ tokens }) => tokens.map(({ form }) => form)).join(' ');
const addressOf = ({ document, sentence, mark, anchor, check }) => ({
  document,
  sentence,
  check,
  ...(anchor && { anchor }),
  ...(mark.length > 0 && { mark: mark.join('.') }),
});

test('the overview says what the page needs, without a list of the documents', (t) => {
  const overview = ask('overview');
  t.like(overview, { documentCount: 9, hasCommentary: true, imageHosts: [SCANS], author: null, documents: undefined });
  t.deepEqual(ask('corpus'), { ...overview, documents: ask('corpus').documents });
});

test('a host that would change the content security policy is no image host', (t) => {
  const addresses = ['https://a.example/1', 'https://*/1', "https://b;script-src'/1", 'data:image/png,', 'scans/1.jpg'];
  const sentences = addresses.map((facsimile) => {
    const { tokens, ...rest } = parseSentence('a');
    return { ...rest, tokens: [{ ...tokens[0], page: { label: '1', facsimile } }] };
  });
  t.deepEqual(imageHostsOf(indexOf([{ sentences }])), ['https://a.example']);
});

test('each value of a facet leads to as many hits or documents as it counts', (t) => {
  const queries = [
    { q: 'Ziege' },
    { q: '<MOT> Geld' },
    { q: 'Geld das', syntax: 'plain' },
    { q: '[pos="ADJA"] "Haus"', syntax: 'cql' },
    {},
  ];
  let checked = 0;
  for (const query of queries) {
    for (const where of [[], ['layer!=commentary', 'sender=Alma Birk']]) {
      for (const { field, values } of ask('facets', { ...query, where, limit: 100 }).facets) {
        for (const { value, count } of values) {
          const others = where.filter((condition) => !condition.startsWith(field));
          const chosen =
            field === 'document' ? { where, document: value } : { where: [...others, `${field}=${value}`] };
          t.is(
            ask(query.q ? 'search' : 'documents', { ...query, ...chosen }).total,
            count,
            `${query.q}: ${field}=${value}`,
          );
          checked++;
        }
      }
    }
  }
  t.true(checked > 80);
});

test('facets narrow each other, but not themselves, and keep what is chosen', (t) => {
  const where = ['sender=Alma Birk', 'layer!=commentary'];
  const [senders, recipients] = ask('facets', { q: 'Ziege', where, field: ['sender', 'recipient'] }).facets;
  t.deepEqual(
    [countsOf(senders), countsOf(recipients)],
    [
      { 'Alma Birk': 3, 'Otto Tann': 1 },
      { 'Otto Tann': 2, 'Ida Roth': 1 },
    ],
  );
  const [found] = ask('facets', { q: 'grüßen', where, field: 'sender', find: 'TAN' }).facets;
  t.deepEqual(countsOf(found), { 'Otto Tann': 1, 'Alma Birk': 0 });
});

test('namesakes are kept apart, and so are two people who have one id in two files', (t) => {
  const spoken = (id, label) => {
    const { tokens, ...rest } = parseSentence('Geld');
    const setting = { parent: undefined, fields: { speaker: [{ id, label, isListed: true }] } };
    return { ...rest, tokens: [{ ...tokens[0], setting }] };
  };
  const own = askerOf(
    new Corpus(
      indexOf([
        { name: 'a.xml', sentences: [spoken('p1', 'Anna*'), spoken('w1', 'Wirt'), spoken('w2', 'Wirt')] },
        { name: 'b.xml', sentences: [spoken('p1', 'Annabell')] },
      ]),
    ),
  );
  const [{ values }] = own('facets', { q: 'Geld', field: 'speaker' }).facets;
  t.deepEqual(
    values.map(({ label }) => label),
    ['Anna*', 'Annabell', 'Wirt (w1)', 'Wirt (w2)'],
  );
  for (const { value } of values) t.is(own('search', { q: 'Geld', where: `speaker=${value}` }).total, 1);
});

test('a plain search names its forms, and lists near matches without counting them', (t) => {
  t.deepEqual(ask('search', { q: 'ziegen', syntax: 'plain' }).words, [{ typed: 'ziegen', forms: ['Ziege', 'Ziegen'] }]);
  const asked = { q: 'Müller trägt am Abend das Korn', syntax: 'plain' };
  const { total, hits } = ask('search', asked);
  t.deepEqual(
    [total, hits.map(({ title, fit }) => [title, fit])],
    [
      1,
      [
        ['Reinschrift', 'words'],
        ['Entwurf', 'near'],
      ],
    ],
  );
  t.deepEqual(ask('search', { ...asked, offset: 1, total: 0 }).hits, hits.slice(1));
});

test('a name is completed to its mentions or to a filter', (t) => {
  const { names } = ask('complete', { prefix: 'tann', name: 'tann' });
  t.deepEqual(names.map(({ field, label, query }) => [field, label, query]).slice(0, 2), [
    ['mentions', 'Tann, Friedrich', '<@fritz>'],
    ['sender', 'Otto Tann', null],
  ]);
  t.like(ask('search', { q: '<@fritz>' }), { total: 2, mentions: [{ id: 'fritz', label: 'Tann, Friedrich' }] });
});

test('collocates are kept to a word class', (t) => {
  const itemsOf = (more) => ask('collocations', { q: 'Geld', left: 2, right: 0, ...more }).rows.map(({ item }) => item);
  t.deepEqual(itemsOf({ class: 'ADJ' }), ['rot']);
  t.true(itemsOf({}).length > 2);
});

test('the stretches of a document join without a gap, from either end', (t) => {
  const numbersOf = ({ sentences }) => sentences.map(({ number }) => number);
  let first = ask('text', { document: 'tage.xml', sentence: 250 });
  let [last, numbers] = [first, numbersOf(first)];
  t.true(numbers.length < 300);
  while (last.next) {
    last = ask('text', { document: 'tage.xml', sentence: last.next, side: 'after' });
    numbers = [...numbers, ...numbersOf(last)];
  }
  while (first.previous) {
    first = ask('text', { document: 'tage.xml', sentence: first.previous, side: 'before' });
    numbers = [...numbersOf(first), ...numbers];
  }
  t.deepEqual(
    numbers,
    Array.from({ length: 500 }, (_, at) => at + 1),
  );
});

test('a witness has its own words and pages', (t) => {
  const [all, second] = [{}, { witness: 'B' }].map((more) =>
    ask('text', { document: 'druck.xml', sentence: 1, ...more }),
  );
  t.deepEqual(
    [formsOf(all), all.pages[0].label],
    ['Dort steht ein altes neues Haus am Bach . Es ist leer bewohut bewohnt .', '10'],
  );
  t.like(all.sentences[0].tokens[4], { reading: 'variant', witnesses: ['B'] });
  t.deepEqual(
    [formsOf(second), second.pages],
    ['Dort steht ein neues Haus am Bach . Es ist bewohut bewohnt .', [{ label: '76', facsimile: `${SCANS}/b76.png` }]],
  );
  t.like(second.sentences[0].tokens[3], { reading: 'main', index: 4 });
  t.like(second.sentences[1].tokens.slice(2, 4), [{ reading: 'original' }, { reading: 'main' }]);
});

for (const query of [{ q: 'Ziege | Geld' }, { q: 'die Ziege', syntax: 'plain' }, { q: 'Ziege <MOT>?', match: 'all' }]) {
  test(`next and previous lead through all hits of ${query.q}`, (t) => {
    const marksAt = ({ document, sentence, mark }) =>
      ask('marks', {
        ...query,
        text: document,
        sentence,
        start: sentence,
        end: sentence,
        ...(mark && { mark: mark.join('.') }),
      });
    const visited = [];
    for (let place = marksAt({ document: 'brief1.xml', sentence: 1 }).next; place; place = marksAt(place).next) {
      t.like(marksAt(place), { number: visited.length + 1, previous: visited.at(-1) ?? null });
      visited.push(place);
    }
    const sorted = (places) => places.map((place) => JSON.stringify(place)).sort();
    t.deepEqual(sorted(visited), sorted(ask('search', query).hits.map(({ place }) => place)));
  });
}

test('a place is found again after corrections elsewhere, and a changed one is not passed off as the same', (t) => {
  const later = (place) => {
    const { status, place: found } = askLater('place', addressOf(place));
    return [status, found.sentence - place.sentence, found.mark.join('.')];
  };
  const hit = (q, at = 0) => ask('search', { q }).hits[at].place;
  const opened = (place) => ask('place', addressOf(place)).place;
  t.deepEqual(later(hit('zweite')), ['same', 3, '6']);
  t.deepEqual(later(hit('Laterne', 1)), ['same', 100, '5']);
  t.deepEqual(later(opened(hit('gesund'))), ['changed', 2, '']);
  t.deepEqual(later(opened(hit('"Ja"', 1))), ['same', 3, '0']);
  t.deepEqual(later(opened(hit('"Ja"', 2))), ['changed', 3, '']);
  t.is(later(hit('"Ja"', 2))[0], 'changed');
  t.is(later({ ...hit('gesund'), anchor: 'gone' })[0], 'lost');
  t.like(ask('place', { document: 'brief1.xml', anchor: 'b2' }), { status: 'same', place: { sentence: 4 } });
});
