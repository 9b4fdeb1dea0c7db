import test from 'ava';
import { search } from '../../../src/engine/search/search.js';
import { dictionaryOf } from '../../../src/language/dela/dictionary.js';
import { indexOf } from '../index/sentences.js';
import { finderFor } from '../search/concordance.js';

const OWN = { fällt: ['V:3eGi'], fallt: ['V:2mGi', 'V:2mGb'], Fall: ['N:neM'], Fallix: ['N'] };
const codes = (form) => OWN[form] ?? [];
const sentences = ['fällt/VVFIN/fallen fallt/VVFIN/fallen Fall/NN Fallix/NN/Fallix? rote/ADJA/rot'];

test('masks read the codes that the index keeps for each token', (t) => {
  const finds = finderFor(sentences, { codes });
  t.deepEqual(finds('<V>'), ['fällt', 'fallt']);
  t.deepEqual(finds('<V:i3>'), ['fällt']);
  t.deepEqual(finds('<V:3m>'), []);
  t.deepEqual(finds('<:b:n>'), ['fallt', 'Fall']);
  t.deepEqual(finds('<fallen.V:2>'), ['fallt']);
  t.deepEqual(finds('<fällt,fallen.V>'), ['fällt']);
  t.deepEqual(finds('<rot.>'), ['rote']);
  t.deepEqual(finds('<~V>'), ['Fall', 'Fallix']);
  t.deepEqual(finds('~<DIC>'), ['Fallix', 'rote']);
});

test("a user's dictionary adds readings, and one reading must fit the whole mask", (t) => {
  const dictionary = dictionaryOf(
    'rote,rot.ADJ+COL\nrote,Röte.N+ABS\nFall,fallen.V#3:2eb\nfällt,fällen.V+refl(d):3eGi',
  );
  const finds = finderFor(sentences, { codes, dictionary });
  t.deepEqual(finds('<N>'), ['Fall', 'Fallix', 'rote']);
  t.deepEqual(finds('<ADJ+COL>'), ['rote']);
  t.deepEqual(finds('<N+COL>'), []);
  t.deepEqual(finds('<N> & <COL>'), ['rote']);
  t.deepEqual(finds('<N~ABS>'), ['Fall', 'Fallix']);
  t.deepEqual(finds('<V:b>'), ['fallt', 'Fall']);
  t.deepEqual(finds('<+refl(d)>'), ['fällt']);
  t.deepEqual(finds('fällen | Röte'), ['fällt', 'rote']);
  t.deepEqual(finds('~<DIC>'), ['Fallix']);
});

test('only the first word of a sentence takes the readings of its lower-case form', (t) => {
  const finds = finderFor(['Rote A Rote B', '„ Rote C', '[- Die -] Rote D { x | Rote } E'], {
    dictionary: dictionaryOf('rote,rot.ADJ'),
  });
  t.deepEqual(finds('<ADJ> <MAJ>'), ['Rote A', 'Rote C', 'Rote D']);
  t.deepEqual(finds('"Rote" & ~rot <MAJ>'), ['Rote B', 'Rote E']);
});

test('entries of several words match their sequence of tokens', (t) => {
  const dictionary = dictionaryOf('Clara Wieck,Wieck.EN+MUS\nClara,.EN\nad hoc,.ADV\nWieck Clara,.EN\nNie Gesehen,.EN');
  const finds = finderFor(['Ad hoc spielt { Clara | Frau } Wieck ad hoc'], { dictionary });
  t.deepEqual(finds('<EN>'), ['Clara Wieck']);
  t.deepEqual(finds('<EN>', { match: 'all' }), ['Clara', 'Clara Wieck']);
  t.deepEqual(finds('<ADV>'), ['Ad hoc', 'ad hoc']);
  t.deepEqual(finds('spielt Wieck <ADV>'), ['spielt Clara Wieck ad hoc']);
  t.deepEqual(finds('<EN> & ~<MUS>'), ['Clara']);
  t.deepEqual(finds('<MUS> | spielt'), ['spielt', 'Clara Wieck']);
});

test("TreeTagger's lemmas and tag names are found as one would ask for them", (t) => {
  const sentence = {
    citation: 'a',
    paragraph: 1,
    tokens: [
      ['Fällen', 'NN', 'Fall|Fällen'],
      ['12', 'CARD', '@card@'],
      ['dafür', 'PROAV', 'dafür'],
    ].map(([form, tag, lemma]) => ({ form, tag, lemma, reading: 'main', within: [] })),
  };
  const finds = finderFor([sentence]);
  for (const query of ['Fall 12 [PAV]', '<Fall.> @card@ [PROAV]']) t.deepEqual(finds(query), ['Fällen 12 dafür']);
});

test('an unknown tag, code or inflection finds nothing and earns a suggestion', (t) => {
  const index = indexOf([{ sentences }], { codes });
  const dictionary = dictionaryOf('rote,rot.ADJ+COL');
  const warnings = {
    '[VVFNI]': 'no token has the tag [VVFNI]; did you mean [VVFIN]?',
    '[adj*]': 'no token has the tag [adj*]; did you mean [ADJA]?',
    '<ADJ+KOL>': 'no dictionary reading has the code <KOL>; did you mean <COL>?',
    '<PUNKT>': 'no dictionary reading has the code <PUNKT>; did you mean <PUNCT>?',
    '<NN>': 'no dictionary reading has the code <NN>; did you mean the tag [NN]?',
    '<V:3sGi>': 'no such dictionary reading has the inflection :3sGi; did you mean :3eGi?',
  };
  for (const [query, warning] of Object.entries(warnings)) {
    const found = search(index, query, { dictionary });
    t.deepEqual([found.count(), found.warnings], [0, [warning]]);
  }
  t.deepEqual(search(index, '[NN] <N> <COL> nirgends', { dictionary }).warnings, []);
});

test('a word class gives the same hits whether it is looked up word by word or read whole', (t) => {
  const words = Array.from({ length: 4000 }, (_, at) => `wort${at}`);
  const dictionary = dictionaryOf(words.map((word, at) => `${word},.${at % 4 ? 'ADJ' : 'N'}`).join('\n'));
  const index = indexOf(
    [{ sentences: ['Fall', ...words.map((word) => `W${word.slice(1)} W${word.slice(1)} ${word}`)] }],
    { codes },
  );
  const counts = { '<N>': 2001, '~<N>': 10_000, '<N> ~<DIC> <N>': 1000, '"Wort8" <N>': 1 };
  for (const [query, count] of Object.entries(counts)) {
    for (const budget of [0, 1e9])
      t.is(
        search(index, query, { dictionary }, { first: 1e3, largest: 1e6, budget, batch: 128 }).count(),
        count,
        query,
      );
  }
});
