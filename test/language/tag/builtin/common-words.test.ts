import test from 'ava';
import fc from 'fast-check';
import { WordTypes } from '../../../../src/base/text/word-types.js';
import { dictionaryCodes } from '../../../../src/language/morphology/codes.js';
import { BuiltinTagger } from '../../../../src/language/tag/builtin/builtin-tagger.js';
import { decodeCommonWords, encodeCommonWords } from '../../../../src/language/tag/builtin/common-words.js';
import { builtinModel } from '../../../../src/language/tag/builtin/index.js';

const model = builtinModel();

/** As a build asks for them. */
async function analysesWithCodes(tagger, forms, types = new WordTypes()) {
  const ids = await tagger.tagTokens('de', types, (sink) => {
    for (const form of forms) sink.add(form, 0, form.length, undefined);
    sink.end();
  });
  return Array.from(ids, (id) => {
    const { tag, lemma, guessed, norm } = types.at(id);
    return { tag, lemma, guessed, norm, codes: types.kinds[types.kindOf(id)].codes };
  });
}

test('the common words are tagged as they would be without their file, and bring their dictionary codes', async (t) => {
  const [ready, plain] = [model, { ...model, common: undefined }].map((own) => new BuiltinTagger(own));
  const forms = fc.sample(fc.constantFrom(...[...model.lexicon.usedForms()].filter((_, at) => at % 9 === 0)), {
    seed: 1,
    numRuns: 6000,
  });
  const types = new WordTypes();
  let coded = 0;
  for (let at = 0; at < forms.length; at += 6) {
    const sentence = forms.slice(at, at + 6);
    const analyses = await analysesWithCodes(ready, sentence, types);
    t.deepEqual(
      analyses.map(({ codes, ...analysis }) => analysis),
      plain.tagSentence(sentence),
    );
    for (const [place, { lemma, tag, codes }] of analyses.entries()) {
      if (!codes) continue;
      t.deepEqual(codes, dictionaryCodes(sentence[place], lemma, tag));
      coded++;
    }
  }
  t.true(coded > 1000);
});

test('a file that was cut short is refused by name', (t) => {
  const bytes = encodeCommonWords({ kept: Uint8Array.of(1, 2, 3), codes: [null, ['N']] });
  t.deepEqual(decodeCommonWords(bytes, 'words.bin').codes, [null, ['N']]);
  t.throws(() => decodeCommonWords(bytes.subarray(0, -1), 'words.bin'), { message: /words\.bin.*damaged/ });
});

test('words stay apart as their table grows', (t) => {
  const tagger = new BuiltinTagger(model);
  const forms = Array.from({ length: 200_000 }, (_, number) => Math.imul(number, 0x9e3779b1).toString(36));
  const lemmas = () =>
    tagger
      .tagSentence(
        forms,
        forms.map(() => 'FM'),
      )
      .map(({ lemma }) => lemma)
      .join();
  t.true(lemmas() === forms.join() && lemmas() === forms.join());
});

test('new words bring their dictionary codes too', async (t) => {
  const forms = 'Er öffnete die grünlackirten Schloßthüren .'.split(' ');
  const analyses = await analysesWithCodes(new BuiltinTagger({ ...model, common: undefined }), forms);
  t.deepEqual(
    analyses.map(({ codes }) => codes),
    analyses.map(({ lemma, tag }, at) => dictionaryCodes(forms[at], lemma, tag)),
  );
  t.regex(analyses[4].codes[0], /^N:.mF/);
});
