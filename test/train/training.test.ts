import { readdirSync, statSync } from 'node:fs';
import test from 'ava';
import { packagePath } from '../../src/base/files/package-root.js';
import { builtinLexicon, encodeParses, encodeUsage, Lexicon } from '../../src/language/morphology/lexicon.js';
import { BuiltinTagger } from '../../src/language/tag/builtin/builtin-tagger.js';
import { builtinModel } from '../../src/language/tag/builtin/index.js';
import { TAGS } from '../../src/language/tag/builtin/stts.js';
import { encodeWeights } from '../../src/language/tag/builtin/weights.js';
import { attestedWords } from '../../src/train/attested-words.js';
import { readCorpora } from '../../src/train/corpora.js';
import { studyNovels } from '../../src/train/self-training.js';
import { trainWeights } from '../../src/train/train-weights.js';
import { dataPath, dataTest, folderWith } from '../support/folders.js';

const LESSONS = [
  'Sie/PPER wollen/VMFIN gehen/VVINF ./$.',
  'Sie/PPER gehen/VVFIN fort/PTKVZ ./$.',
  'Das/PDS ist/VAFIN das/ART Haus/NN ,/$, das/PRELS brennt/VVFIN ./$.',
].map((text) => {
  const tokens = text.split(' ').map((token) => token.split('/'));
  return { source: 'web', document: 'a', forms: tokens.map(([form]) => form), tags: tokens.map(([, tag]) => tag) };
});

test('learns tags that depend on the context, with the same bytes each time', (t) => {
  const lexicon = builtinLexicon();
  const corpus = Array.from({ length: 60 }, () => LESSONS).flat();
  const weights = trainWeights(lexicon, corpus);
  const tagger = new BuiltinTagger({ lexicon, weights });
  for (const { forms, tags } of LESSONS)
    t.deepEqual(
      tagger.tagSentence(forms).map(({ tag }) => tag),
      tags,
    );
  t.true(encodeWeights(trainWeights(lexicon, corpus)).equals(encodeWeights(weights)));
});

/** Each type is `form lemma class count determined`. */
function novelsOf(types, sentences = []) {
  const entries = types.map((line) => {
    const [form, lemma, wordClass, count, determined] = line.split(' ');
    return [
      form,
      { form, lemma, wordClass, count: Number(count), determined: Number(determined), articles: { den: 1 } },
    ];
  });
  return { types: new Map(entries), sentences: sentences.map((text) => text.split(' ')) };
}

test('takes regular forms from the novels, but no names, rare words or odd lemmas', (t) => {
  const novels = novelsOf([
    'Glorb Glorb NOUN 9 6',
    'Glörbe Glorb NOUN 2 1',
    'Glurp Glorb NOUN 2 1',
    'Wompine Wompine NOUN 40 0',
    'Schnarz Schnarz NOUN 1 1',
    'flurzige flurzig ADJ 4 0',
    'knorfte knorfen VERB 3 0',
    'geknorft knorfen VERB 1 0',
  ]);
  const empty = new Lexicon(encodeParses(new Map()), encodeUsage(new Map()));
  const found = [...attestedWords(empty, novels)].map(
    ({ form, tag, lemma, inflection }) => `${form} ${tag} ${lemma}${inflection}`,
  );
  t.deepEqual(found.slice(0, 4), [
    'Glorb NN Glorb:neM:deM:aeM',
    'Glörbe NN Glorb:nmM:gmM:amM',
    'flurzig ADJD flurzig:up',
    'knorfen VVINF knorfen:OI',
  ]);
  t.true(found.includes('knorfst VVFIN knorfen:2eGi'));
});

test('finds commands and names in the novels', (t) => {
  const sentences = ['Komm zu Wompine !', 'Komme ich zu spät !', 'Kommt der Vater !', 'Die Wompine lacht .'];
  const lessons = studyNovels(builtinModel(), novelsOf(['Wompine Wompine NOUN 40 1'], sentences));
  t.deepEqual(
    lessons.sentences.map(({ tags }) => tags.join(' ')),
    ['VVIMP APPR NE $.'],
  );
  t.is(lessons.profiles.get('Wompine'), 'NE');
});

test('names a missing training file', (t) => {
  t.throws(() => readCorpora(folderWith()), { message: /c6\.tar\.xz/ });
});

test('the model and the common words stay under 20 MB', (t) => {
  const sizes = readdirSync(packagePath('model')).map((name) => statSync(packagePath('model', name)).size);
  t.true(sizes.reduce((sum, size) => sum + size, builtinModel().common().kept.length) < 20e6);
});

dataTest('reads the corpora as STTS, with contractions rejoined', (t) => {
  const corpus = readCorpora(dataPath());
  const tags = corpus.flatMap((sentence) => sentence.tags);
  t.true(tags.filter((tag) => !TAGS.includes(tag)).length < tags.length / 1000);
  const gsd = corpus.filter(({ source }) => source === 'gsd');
  t.deepEqual([...new Set(gsd.flatMap(({ forms, tags }) => tags.filter((_, at) => forms[at] === 'im')))], ['APPRART']);
});
