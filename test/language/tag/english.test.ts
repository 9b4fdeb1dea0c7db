import test from 'ava';
import { openEnglishTagger } from '../../../src/language/tag/english.js';

const tagger = openEnglishTagger();
const source = { file: 'a.xml', citation: 'a_1' };
const tagged = async (text, settled) =>
  (await tagger.tag([{ language: 'en', forms: text.split(' '), settled, source }]))[0];
const lemmatizes = (text, lemmas) =>
  test(text, async (t) => t.is((await tagged(text)).map(({ lemma }) => lemma).join(' '), lemmas));

lemmatizes('The children were drawing circles .', 'the child be draw circle .');
lemmatizes("I ca n’t say that they 're language-games", 'i can not say that they be language-game');
lemmatizes('He reads “ Mind ” , e.g. 4.041 → 😀 books', 'he read “ Mind ” , e.g. 4.041 → 😀 book');

test('gives universal tags and keeps settled ones', async (t) => {
  const analyses = await tagged("Moore 's dog dont likes f(x) .", [
    'NE',
    undefined,
    undefined,
    undefined,
    undefined,
    'XY',
  ]);
  t.is(analyses.map(({ tag }) => tag).join(' '), 'NE PART NOUN AUX VERB XY PUNCT');
});
