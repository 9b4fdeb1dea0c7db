import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import fc from 'fast-check';
import { analyze } from '../../../src/language/morphology/analysis.js';
import { TaggedForm } from '../../../src/language/morphology/inflection.js';
import { lemmasOf } from '../../../src/language/morphology/lemmatizer.js';
import { builtinLexicon } from '../../../src/language/morphology/lexicon.js';
import { isCapitalized } from '../../../src/language/morphology/parse.js';
import { underTag } from '../../../src/language/morphology/under-tag.js';
import { ageOf } from '../../../src/language/spelling/age.js';
import { likeliestNorm, normOf } from '../../../src/language/spelling/norm.js';
import { TAGS } from '../../../src/language/tag/builtin/stts.js';
import { describeWord } from '../../../src/language/tag/builtin/word-features.js';

const lexicon = builtinLexicon();
const { analyzer } = lexicon;
const USED = [...lexicon.usedForms()];
const used = fc.nat(USED.length - 1).map((at) => USED[at]);
const SIGNS = [..."-⸗'’./,&1IXſꝛÿµ×÷ÞñůéßẞİΣςǅﬁ𐐀e", 'th', 'ey', 'n\u0304', 'u\u0366', 'en', 'st', 'zu', 'ge'];
const sign = fc.constantFrom(...SIGNS);
const FORMS = {
  "the novels' forms": used,
  compounds: fc.tuple(used, fc.constantFrom('', 's', '-'), used).map(([a, link, b]) => a + link + b.toLowerCase()),
  'forms with a sign put in': fc
    .tuple(used, fc.nat(9), sign)
    .map(([form, at, own]) => form.slice(0, at) + own + form.slice(at)),
  'runs of signs': fc.string({ unit: sign, minLength: 1, maxLength: 70, size: 'medium' }),
};
const tag = fc.oneof(fc.constantFrom(...TAGS), fc.constantFrom('NN', 'NE', 'ADJA', 'VVFIN', 'VVPP'));

function inJavaScript(form, initial, old, own) {
  const { allowed, features, verb, agreement } = describeWord(lexicon, form, initial && isCapitalized(form), old);
  const morphology = underTag(lexicon, form, own, old);
  const norm = /FM|XY/.test(own) ? form : normOf(form, morphology, old, /^N/.test(own) && morphology.parses.length > 0);
  return {
    allowed,
    features,
    verb,
    agreement,
    age: ageOf(lexicon, form, analyze(lexicon, form)),
    norm: likeliestNorm(lexicon, form, old),
    lemmas: lemmasOf(lexicon, norm, own, morphology).map(({ lemma, guessed }) => [lemma, guessed]),
    inflection: new TaggedForm(lexicon, form, '', 'NN', 'N').inflection(),
  };
}

function inAssembly(form, initial, old, own) {
  const word = analyzer.newWord(form, initial, old);
  const room = new Int32Array(64);
  const [allowed, features, hashes] = ['copyAllowed', 'copyFeatures', 'copyHashes'].map((copy) => [
    ...room.subarray(0, word[copy](room, 0)),
  ]);
  const { verb } = word;
  return {
    allowed,
    features,
    verb,
    agreement: hashes.at(-1),
    age: analyzer.age(form),
    norm: analyzer.norm(form, old),
    lemmas: analyzer.newLemmas(form, own, old).map(({ lemma, guessed }) => [lemma, guessed]),
    inflection: analyzer.inflection(form, '', 'NN', 'N'),
  };
}

for (const [kind, forms] of Object.entries(FORMS)) {
  test(`portable code gives the same as WebAssembly and as JavaScript for ${kind}`, (t) => {
    const questions = fc.sample(fc.tuple(forms, fc.boolean(), fc.boolean(), tag), { seed: 1, numRuns: 4000 });
    const differ = (question) => !isDeepStrictEqual(inAssembly(...question), inJavaScript(...question));
    t.deepEqual(questions.filter(differ).slice(0, 5), []);
  });
}

test('its memory does not grow with the words that it is asked about', (t) => {
  const askAbout = (forms) => {
    for (const form of forms) analyzer.norm(`${form}thür`, true);
    return analyzer.exports.memory.buffer.byteLength;
  };
  t.is(askAbout(USED.slice(0, 100)), askAbout(USED.slice(0, 10_000)));
});

test('takes a token of a million letters', (t) => {
  const form = 'Ab'.repeat(500_000);
  t.true(analyzer.newLemmas(form, 'NN', false)[0].lemma === form);
});

test('proposes the same spellings after so many odd words that it has dropped what it kept of their letters', (t) => {
  const proposed = () =>
    ['schloßthür', 'vnnd', 'gesezt'].map((word) => analyzer.proposals(word, false, true)[0].spelling);
  t.deepEqual(proposed(), ['schlosstür', 'und', 'gesetzt']);
  const odd = fc.string({ unit: fc.constantFrom(...'abcdefghijklmnopqrstuvwxyzäöüß'), minLength: 40, maxLength: 40 });
  for (const word of fc.sample(odd, { seed: 1, numRuns: 2000 })) analyzer.proposals(word, false, true);
  t.deepEqual(proposed(), ['schlosstür', 'und', 'gesetzt']);
});
