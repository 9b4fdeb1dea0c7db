/** Each folder here holds what a release stored, and is never made again: later releases must read it as it is. */
import { readdirSync, readFileSync } from 'node:fs';
import test from 'ava';
import { openCorpus, readCorpus } from '../../src/api/library.js';
import { packagePath } from '../../src/base/files/package-root.js';
import { XML_FORMAT } from '../../src/edition/xml/marker.js';
import { FORMAT_VERSION } from '../../src/engine/index/container.js';

const samples = readdirSync(packagePath('test/formats')).filter((name) => /^\d+$/.test(name));

test('the present formats have a sample', (t) => {
  t.true(samples.includes(String(Math.max(FORMAT_VERSION, XML_FORMAT))));
});

for (const sample of samples) {
  const path = (name) => packagePath('test/formats', sample, name);
  const files = ['notizbuch', 'reisebericht'].map((name) => path(`${name}-tagged.xml`));

  test(`the index and the tagged XML of format ${sample} open whole, and agree`, async (t) => {
    const [stored, read] = [await openCorpus(path('index')), await readCorpus(files)];
    // An index of format 1 has no fields, which its tagged files give when they are read now.
    const stable = ({ file, document, fields, layer, period, anchor, link, ...hit }) =>
      sample === '1' ? hit : { ...hit, fields, layer, period, anchor, link };
    const hitsIn = (corpus, query) => [...corpus.search(query).hits()].map(stable);
    // The source's own spelling of a word is one hit with the editors'.
    const written = files.flatMap((file) =>
      readFileSync(file, 'utf8').match(/<(w|pc) (?![^>]*(part="[MF]"|reading="original"))/g),
    );
    t.is(hitsIn(stored, '/./').length, written.length);
    t.deepEqual(hitsIn(read, '/./'), hitsIn(stored, '/./'));
    t.like(hitsIn(stored, '"ein" "Farbwort"'), [
      {
        sentence: 'Ms-901,2[2]_3',
        reading: 'variant',
        date: '1932-06-14',
        facsimile: 'https://example.org/Ms-901/2.jpg',
      },
    ]);
    t.like(hitsIn(stored, '"der" "unsrigen" verhalten'), [{ page: '1', title: 'Eine Reise ins Gebirge' }]);
  });
}

test('an index of format 1 says what it cannot answer', async (t) => {
  const corpus = await openCorpus(packagePath('test/formats/1/index'));
  t.true(corpus.search('/./', { within: 'del' }).count() > 0);
  t.like([...corpus.search('Sprache').hits()][0], { fields: {}, layer: null, period: null });
  for (const [query, options] of [
    ['Sprache', { where: ['layer=text'] }],
    ['Sprache', { outside: 'note[type=commentary]' }],
    ['<@p1>', {}],
  ]) {
    t.throws(() => corpus.search(query, options), { message: /run `make index`/ });
  }
});
