import test from 'ava';
import fc from 'fast-check';
import { annotated, inBody } from '../../support/annotation.js';

const WORDS = `Haus und der Er sagte ging cannot z.B. Dr. am 3. Mai 1901. S. 12 geht's hab’ hab' Ein- -ausgang e-mail a.
  königl. Ende. so. , . ! ? ; : … – — » « „ “ ‚ ‘ ’ ' " ( ) § &amp; * 3,5 10:30 www.wien.at a@b.de Ge[sell]schaft und/oder
  ſo Häuser¹ Thür= \u00ad \u00a0 漢字。 × <lb/> <pb/> <hi>so</hi> <del>nicht</del> <note>Anm.</note>`.split(/[ \n]+/);

const randomText = fc.array(
  fc.tuple(fc.constantFrom(...WORDS, ...WORDS.slice(0, 30)), fc.constantFrom(' ', ' ', ' ', '', '\n  ')),
  { minLength: 3, maxLength: 60, size: 'max' },
);

const read = async (text, language) => {
  const { sentences } = await annotated(inBody(`<p xml:lang="${language}">${text}</p>`));
  return sentences.map(({ tokens, branches }) => [
    tokens.map(({ form, spaceBefore }) => [form, spaceBefore]),
    branches,
  ]);
};

test('a run has the tokens and sentences that its pieces have one by one', async (t) => {
  const property = fc.asyncProperty(randomText, fc.constantFrom('de', 'de', 'en'), async (words, language) => {
    const text = words.flat().join('');
    // A comment ends a text node, and so no run forms.
    const parted = words.map(([word, space]) => word + (space && `${space}<!---->`)).join('');
    t.deepEqual(await read(text, language), await read(parted, language), text);
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 3), numRuns: 500 * Number(process.env.RUNS ?? 1) });
});

test('a word in a run has the same limit as any', async (t) => {
  await t.throwsAsync(read(`Ein sehr ${'a'.repeat(5001)} langes Wort`, 'de'), { message: /past the limit of 5,000/ });
});
