/** An apparatus is searched as if each witness had been copied out on its own. */
import test from 'ava';
import fc from 'fast-check';
import { Corpus } from '../../../src/engine/corpus.js';
import { frequencies } from '../../../src/engine/count/frequencies.js';
import { search } from '../../../src/engine/search/search.js';
import { indexOf, sentenceOf } from '../index/sentences.js';
import { mainPathOf, naiveHits, randomQuery, randomToken } from './naive.js';

const IDS = ['A', 'B', 'C', 'D'];
const settingOf = (ids) => ({ fields: { witness: ids.map((id) => ({ id, label: `Druck ${id}` })) } });
const setting = settingOf(IDS);
const runs = (count) => ({ seed: Number(process.env.SEED ?? 3), numRuns: count * Number(process.env.RUNS ?? 1) });

/** Each witness has one of three readings, any of which may be empty. The last is the main one. */
const { item } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: randomToken, weight: 3 },
    {
      arbitrary: fc.record({
        readings: fc.array(fc.array(tie('item'), { maxLength: 2 }), { minLength: 3, maxLength: 3 }),
        choices: fc.array(fc.nat(2), { minLength: IDS.length, maxLength: IDS.length }),
      }),
      weight: 2,
    },
  ),
}));

function marked(items, ids) {
  return items.map((one) => {
    if (!one.readings) {
      const others = IDS.filter((id) => !ids.includes(id));
      const witnesses = ids.includes('A') ? { ids: others, inverted: true } : { ids, inverted: false };
      return { ...one, setting, has: ids, ...(others.length > 0 && { witnesses }) };
    }
    const having = (reading) => ids.filter((id) => one.choices[IDS.indexOf(id)] === reading);
    const shared = new Set(ids.map((id) => one.choices[IDS.indexOf(id)]));
    const given = [0, 1, 2].filter((reading) => shared.has(reading));
    return { choice: given.map((reading) => marked(one.readings[reading], having(reading))) };
  });
}

const randomApparatus = fc
  .array(item, { minLength: 1, maxLength: 5 })
  .map((items) => sentenceOf(marked(items, IDS)))
  .filter(({ tokens }) => tokens.length > 0);

const pathOfWitness = ({ tokens }, id) => tokens.flatMap(({ has }, at) => (has.includes(id) ? [at] : []));

function hitsOnPath(sentence, path, query, options) {
  const copy = { tokens: path.map((at) => ({ ...sentence.tokens[at], reading: 'main' })) };
  return naiveHits(copy, query, { ...options, readings: 'main' }).map(
    ([first, last]) => `${path[first]}-${path[last]}`,
  );
}

test('the hits are those of the main reading and of each witness, and say who has them', (t) => {
  const options = fc.record({
    match: fc.constantFrom('longest', 'shortest', 'all'),
    within: fc.constantFrom(undefined, undefined, 'note'),
  });
  let variants = 0;
  const property = fc.property(
    randomApparatus,
    randomQuery,
    options,
    fc.subarray(IDS),
    (sentence, query, options, chosen) => {
      const found = search(indexOf([{ sentences: [sentence] }]), query.text, {
        ...options,
        where: chosen.map((id) => `witness=${id}`),
      });
      const paths = (chosen.length > 0 ? chosen : IDS).map((id) => pathOfWitness(sentence, id));
      if (chosen.length === 0) paths.push(mainPathOf(sentence));
      const expected = new Set(paths.flatMap((path) => hitsOnPath(sentence, path, query, options)));
      const spans = Array.from(found.matches(), ({ first, last }) => `${first}-${last}`);
      t.deepEqual(spans.toSorted(), [...expected].sort(), query.text);
      t.is(found.count(), expected.size);
      for (const hit of found.hits()) {
        const shown = ` ${hit.tokens.map(({ index }) => index).join(' ')} `;
        const having = IDS.filter((id) => ` ${pathOfWitness(sentence, id).join(' ')} `.includes(shown));
        if (!/<[BE]OS>/.test(query.text))
          t.deepEqual(
            hit.fields.witness,
            having.map((id) => `Druck ${id}`),
          );
        const textOf = (path) => path.map((at) => sentence.tokens[at].form).join(' ');
        t.true(paths.map(textOf).includes(hit.left + hit.match + hit.right), query.text);
        if (hit.reading === 'variant') variants++;
      }
    },
  );
  fc.assert(property, runs(700));
  t.true(variants > 200);
});

test("a frequency list counts a witness's own text", (t) => {
  const property = fc.property(randomApparatus, fc.constantFrom(...IDS), (sentence, id) => {
    const corpus = new Corpus(indexOf([{ sentences: [sentence] }]));
    const [{ counts }] = frequencies(corpus, { where: [`witness=${id}`], punct: true }).lists;
    t.is(
      counts.reduce((sum, count) => sum + count, 0),
      pathOfWitness(sentence, id).length,
    );
  });
  fc.assert(property, runs(100));
});

const word = (form, ...ids) => ({
  form,
  tag: 'X',
  setting,
  ...(ids.length > 0 && { witnesses: { ids, inverted: false } }),
});

test('with != a hit is one that the witness lacks', (t) => {
  const sentence = sentenceOf([word('ein'), { choice: [[word('neues', 'B')], [word('altes', 'A', 'C', 'D')]] }]);
  const index = indexOf([{ sentences: [sentence, sentenceOf([word('gleich')])] }, { sentences: ['anders'] }]);
  const formsOf = (...where) => Array.from(search(index, '/./', { where }).hits(), ({ match }) => match);
  t.deepEqual(formsOf('witness!=B'), ['altes', 'anders']);
  t.deepEqual(formsOf('witness=Druck B', 'witness!=#A'), ['neues']);
  t.is(search(index, '/./', { where: ['witness!=B'] }).count(), 2);
});

test('a witness is cited by its own pages, and never by those of another', (t) => {
  const first = { label: '10', witnesses: ['A'], parent: undefined };
  const second = { label: '76', witnesses: ['B'], parent: first };
  const index = indexOf([{ sentences: [sentenceOf([{ ...word('Ziege'), page: first, turn: second }])] }]);
  const pageIn = (...where) => [...search(index, 'Ziege', { where }).hits()][0].page;
  t.deepEqual([pageIn(), pageIn('witness=A'), pageIn('witness=B'), pageIn('witness=C')], ['10', '10', '76', null]);
});

test('900 witnesses in 40 places make as many hits as there are pairs that one of them has', (t) => {
  const ids = Array.from({ length: 900 }, (_, number) => `w${number}`);
  const many = settingOf(ids);
  const readingOf = (number, place) => Math.floor(number / (place + 1)) % 30;
  const places = Array.from({ length: 40 }, (_, place) => ({
    choice: [...new Set(ids.map((_, number) => readingOf(number, place)))].map((reading) => [
      {
        ...word(place === 7 ? 'x' : 'y', ...ids.filter((_, number) => readingOf(number, place) === reading)),
        setting: many,
      },
    ]),
  }));
  const pairs = new Set(ids.map((_, number) => `${readingOf(number, 7)} ${readingOf(number, 8)}`));
  const where = ['witness=w*'];
  t.is(search(indexOf([{ sentences: [sentenceOf(places)] }]), '"x" "y"', { where }).count(), pairs.size);
});

test('an id that two texts use for different witnesses is chosen in each by its own label', (t) => {
  const textOf = (year) => {
    const own = { fields: { witness: ['A', 'B'].map((id) => ({ id, label: `${year}${id}` })) } };
    return {
      sentences: [sentenceOf([{ choice: ['A', 'B'].map((id) => [{ ...word(`${year}${id}`, id), setting: own }]) }])],
    };
  };
  const found = search(indexOf([textOf(1748), textOf(1778)]), '/./', { where: ['witness=1748A', 'witness=1778B'] });
  t.deepEqual(
    Array.from(found.hits(), ({ match }) => match),
    ['1748A', '1778B'],
  );
});

test('labels of CQL keep to one witness too', (t) => {
  const place = (main, other, id) => ({
    choice: [[word(other, id)], [word(main, ...IDS.filter((one) => one !== id))]],
  });
  const corpus = new Corpus(
    indexOf([{ sentences: [sentenceOf([place('a', 'x', 'B'), place('b', 'x', 'C'), place('c', 'x', 'C')])] }]),
  );
  const countOf = (...where) => corpus.search('a:[] b:[] :: a.word=b.word', { syntax: 'cql', where }).count();
  t.deepEqual([countOf(), countOf('witness=B'), countOf('witness=C')], [1, 0, 1]);
});
