import test from 'ava';
import fc from 'fast-check';
import { annotate } from '../../../src/edition/annotate/annotate.js';
import { Corrector } from '../../../src/edition/corrections/corrector.js';
import { handEdits } from '../../../src/edition/corrections/hand-edits.js';
import { WordReader } from '../../../src/edition/corrections/words.js';
import { sourceOf } from '../../../src/edition/xml/source.js';
import { BothTaggedSinks } from '../../../src/edition/xml/tagged-sink.js';
import { XmlWriter } from '../../../src/edition/xml/writer.js';
import { contentOf, inBody } from '../../support/annotation.js';

const tagger = async () => ({
  tag: async (batch) =>
    batch.map(({ forms }) => forms.map((lemma) => ({ tag: /\p{L}/u.test(lemma) ? 'W' : '$.', lemma, guessed: true }))),
});

async function corrected(body, ...lines) {
  const [words, chunks] = [[], []];
  const writer = new XmlWriter((bytes) => chunks.push(Buffer.from(bytes)));
  const corrector = new Corrector(
    lines.map((line) => ({ document: '', before: '', after: '', tag: 'X', lemma: '', ...line })),
    new BothTaggedSinks(writer, new WordReader((word) => words.push(word))),
  );
  await annotate(sourceOf('x.xml', Buffer.from(inBody(`<p>${body}</p>`))), corrector, { tagger });
  writer.flush();
  const marked = words.map(({ form, tag }) => (tag === 'X' ? `[${form}]` : form)).join(' ');
  return { words, marked, xml: Buffer.concat(chunks).toString(), fits: Object.values(corrector.fits) };
}

for (const [body, before, form, after, expected] of [
  ['Die Bora und die Bora.', '', 'Bora', '', 'Die [Bora] und die [Bora] .'],
  ['Die Bora und die Bora.', 'die', 'Bora', '', 'Die Bora und die [Bora] .'],
  ['Die Bora und die Bora.', 'ie', 'Bora', '', 'Die Bora und die Bora .'],
  ['Ja, Bora. Nun Bora.', 'Ja', 'Bora', 'Nun', 'Ja , [Bora] . Nun Bora .'],
  ['Ja Bora, ja Bora!', '', 'Bora', '!', 'Ja Bora , ja [Bora] !'],
  ['Ja, Bora und Ja Bora', 'Ja,', 'Bora', '', 'Ja , [Bora] und Ja Bora'],
  ['Das Waſ<lb break="no"/>ſer <hi>flie</hi>ßt.', 'Das', 'Wasser', 'fließt', 'Das [Wasser] fließt .'],
  ['Die<note>Eine Note.</note> Bora weht.', 'Die', 'Bora', 'weht', 'Die Eine Note . [Bora] weht .'],
  ['Die <del>alte</del> Bora weht.', 'Die', 'Bora', '', 'Die alte [Bora] weht .'],
  ['Die <subst><del>Bora</del><add>Luft</add></subst> weht.', 'Die', 'Bora', 'weht', 'Die [Bora] Luft weht .'],
  ['Die kalte Bora weht.', 'Die', 'Bora', '', 'Die kalte Bora weht .'],
  ['<s><w t="A">Die</w> <w t="B" l="b">Bora</w></s>', 'Die', 'Bora', '', 'Die [Bora]'],
]) {
  test(`"${before}" ${form} "${after}" in ${body}`, async (t) => {
    t.is((await corrected(body, { before, form, after })).marked, expected);
  });
}

test('the narrower line wins field by field, and a lemma that is given is no guess', async (t) => {
  const lines = [
    { before: 'die', form: 'Bora', tag: 'C' },
    { document: 'x', form: 'Bora', tag: 'B' },
    { form: 'Bora', tag: 'A', lemma: 'a<"&' },
  ];
  const { xml, fits } = await corrected('Die Bora und die Bora.', ...lines);
  t.deepEqual(
    xml.match(/<w[^>]*>Bora/g),
    ['B', 'C'].map((tag) => `<w lemma="a&lt;&quot;&amp;" pos="${tag}">Bora`),
  );
  t.deepEqual(fits, [2, 1]);
});

test('each part of a word that markup cuts is corrected', async (t) => {
  const { xml } = await corrected('<hi>Die Bo</hi><hi>ra weht</hi> und <hi>die Lu</hi><hi>ft auch</hi>.', {
    form: 'Bora',
  });
  t.deepEqual(xml.match(/(?<=pos=")\w(?="[^>]* part=)/g), ['X', 'X', 'W', 'W']);
});

test('a long text loses nothing on the way, and only the corrected words change', async (t) => {
  const body = Array.from({ length: 1500 }, (_, at) => `Die <hi>Bora</hi> weht<!--c--> ${at} Tage.`).join(' ');
  const plain = await corrected(body);
  const { xml, marked } = await corrected(
    body,
    { form: 'Bora', after: 'weht 1400' },
    { form: 'Die', before: '3 Tage' },
  );
  t.deepEqual(marked.match(/\S+ \S+ \S+ \[\w+\] \S+ \S+/g), [
    '3 Tage . [Die] Bora weht',
    'Tage . Die [Bora] weht 1400',
  ]);
  t.deepEqual(contentOf(xml), contentOf(plain.xml));
  t.is(xml.replaceAll('pos="X"', 'pos="W"'), plain.xml);
});

test('the lines for hand edits give those edits back, also after the text before them has changed', async (t) => {
  const piece = fc.constantFrom('die', 'Bora', 'weht', 'die Bora.', ', so', '<del>die</del>', '<note>Die Bora.</note>');
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 14 }), fc.nat(), async (pieces, choice) => {
      const body = `Hier nun ${pieces.join(' ')} bis zum Ende.`;
      const { words } = await corrected(body);
      const at = choice % words.length;
      const longer = `Ein neuer Absatz.</p><p>${body}`;
      const { edits, lost } = handEdits(words.with(at, { ...words[at], tag: 'X' }), (await corrected(longer)).words);
      const again = await corrected(longer, ...edits);
      t.deepEqual([lost, ...again.words.flatMap(({ tag }, index) => (tag === 'X' ? index : []))], [0, at + 4]);
    }),
    { seed: 1, numRuns: 150 },
  );
});
