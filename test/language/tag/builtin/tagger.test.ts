import test from 'ava';
import fc from 'fast-check';
import { BuiltinTagger } from '../../../../src/language/tag/builtin/builtin-tagger.js';
import { builtinModel, openBuiltinTagger } from '../../../../src/language/tag/builtin/index.js';
import { TAGS } from '../../../../src/language/tag/builtin/stts.js';
import { decodeWeights, encodeWeights } from '../../../../src/language/tag/builtin/weights.js';

const tagger = new BuiltinTagger(builtinModel());
const source = { file: 'a.xml', citation: 'a_1' };

/** Each token is `form` or `form/TAG`; only the given tags are compared. */
function compare(t, text) {
  const tokens = text.split(' ').map((token) => token.split('/'));
  const found = tagger.tagSentence(tokens.map(([form]) => form));
  t.is(tokens.map(([form, tag], at) => (tag ? `${form}/${found[at].tag}` : form)).join(' '), text);
}
const tags = (text) => test(text, compare, text);
const misses = (text) => test.failing(text, compare, text);

tags('Der/ART schwarze/ADJA Kreis/NN ist/VAFIN nicht/PTKNEG rund/ADJD ./$.');
tags('Das/PDS ist der/ART Mann ,/$, der/PRELS die/ART Tür schloss/VVFIN .');
tags('Wir wollen/VMFIN morgen kommen/VVINF , wenn/KOUS die Kinder schlafen/VVFIN .');
tags('Sie hat/VAFIN den Brief verbrannt/VVPP , um/KOUI ihn zu/PTKZU vergessen/VVINF .');
tags('Mir fällt/VVFIN kein Wort ein/PTKVZ .');
tags('Es fällt ein/ART Stein auf/APPR das Dach .');
tags('Er stand auf/PTKVZ und sah sich um/PTKVZ .');
tags('»/$( Gib/VVIMP mir das Buch ! «/$( rief Mathilde/NE .');
tags('Dann fing er an/PTKVZ zu singen , und sie hörte auf/PTKVZ zu lachen .');
tags('Wach/VVIMP auf/PTKVZ !');
tags('Das Haus sah aus/PTKVZ wie eine Burg .');
tags('» Ich nehme « , rief sie , » das Angebot an/PTKVZ . «');
tags('Der Müller/NN schlief , und Frau Müller/NE auch .');
tags('Denke/VVIMP dir eine Sprache ohne Zahlwörter .');
tags('Ich weiß/VVFIN , daß/KOUS es keine Thür/NN giebt/VVFIN .');
tags('Der Glorb/NN hat die flurzigen/ADJA Wompen zerknorfelt/VVPP .');
tags('Und als der Morgen kam , Verließ/VVFIN der König still das Haus .');
tags('Ein-/TRUNC und/KON Ausgang liegen 4,5/CARD Meter auseinander .');
tags('Der Glorb hat die flurzigen Wompen/NN zerknorfelt .');
misses('Sei froh , daß du was/PIS bist !');

test('answers each request with one analysis for each form', async (t) => {
  const requests = [['Es', 'regnet'], [], ['„', '“']].map((forms) => ({ language: 'de', forms, source }));
  const found = await openBuiltinTagger([]).tag(requests);
  t.deepEqual(
    found.map((analyses) => analyses.map(({ tag, lemma }) => `${tag} ${lemma}`)),
    [['PPER es', 'VVFIN regnen'], [], ['$( „', '$( “']],
  );
});

test('keeps settled tags, and gives them lemmas', (t) => {
  const settled = ['NE', undefined, undefined, 'XY', 'FM'];
  const found = tagger.tagSentence(['Fischer', 'schreibt', '„', 'die', '“'], settled);
  t.deepEqual(
    found.map(({ tag, lemma }) => `${tag} ${lemma}`),
    ['NE Fischer', 'VVFIN schreiben', '$( „', 'XY die', 'FM “'],
  );
});

test('a zero in a form stays in its lemma', (t) => {
  t.like(tagger.tagSentence(['x\0y', 'Häuser'], ['XY']), [{ lemma: 'x\0y', norm: undefined }, { lemma: 'Haus' }]);
});

test('a batch that is too long for the core, or for its memory, is tagged as its sentences are', async (t) => {
  const sentences = Array.from({ length: 9000 }, (_, at) => ['Kant', 'sieht', `${at % 700}`, 'Kreise', '.']);
  const requests = sentences.map((forms) => ({ language: 'de', forms }));
  const expected = JSON.stringify(sentences.map((forms) => tagger.tagSentence(forms)));
  for (const own of [tagger, new BuiltinTagger(builtinModel(), [], 1000)]) {
    t.true(JSON.stringify(await own.tag(requests)) === expected);
  }
});

const WORDS = 'der die Die das ein an auf fällt Fällt kommen Kommen zu , . „ “ ( Kreis Glorb sie hat daß'.split(' ');
const token = fc.record({
  form: fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...WORDS) }, fc.string({ unit: 'binary' }), fc.string()),
  settled: fc.option(fc.constantFrom('NE', 'XY', 'FM'), { nil: undefined, freq: 2 }),
});

test('a result depends neither on earlier sentences nor on what the caches hold', (t) => {
  const forgetful = new BuiltinTagger(builtinModel(), [], 2000);
  fc.assert(
    fc.property(fc.array(token, { maxLength: 25, size: 'max' }), (tokens) => {
      const request = [tokens.map(({ form }) => form), tokens.map(({ settled }) => settled)];
      const fresh = new BuiltinTagger(builtinModel()).tagSentence(...request);
      t.is(fresh.filter(({ tag }) => TAGS.includes(tag)).length, tokens.length);
      t.deepEqual(tagger.tagSentence(...request), fresh);
      t.deepEqual(forgetful.tagSentence(...request), fresh);
    }),
    { numRuns: 200 },
  );
});

test('takes a sentence of 60,000 different tokens and a token of a million letters', (t) => {
  const long = 'Donau'.repeat(200_000);
  const forms = [...Array.from({ length: 60_000 }, (_, number) => String(number)), long];
  const found = new BuiltinTagger(builtinModel(), [], 1000).tagSentence(forms);
  t.true(found.every(({ lemma }, at) => lemma === forms[at]));
});

test('refuses damaged weights by name', (t) => {
  const bytes = encodeWeights(builtinModel().weights);
  t.true(encodeWeights(decodeWeights(bytes, 'weights.bin')).equals(bytes));
  t.throws(() => decodeWeights(bytes.subarray(0, 1000), 'weights.bin'), { message: /weights\.bin.*damaged/ });
});
