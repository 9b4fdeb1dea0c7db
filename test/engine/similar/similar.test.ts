import { join } from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { readCorpus, UsageError } from '../../../src/api/library.js';
import { Corpus } from '../../../src/engine/corpus.js';
import { folderWith } from '../../support/temporary.js';
import { indexOf, parseSentence } from '../index/sentences.js';

const remarks = (name, date, ...texts) => ({
  name: `${name}.xml`,
  metadata: { date },
  sentences: texts.flatMap((sentences, paragraph) =>
    sentences.map((text, at) => parseSentence(text, { paragraph, citation: `${name},1[${paragraph + 1}]_${at + 1}` })),
  ),
});
const SOURCE = ['Die Bedeutung eines Wortes/NN/Wort ist sein Gebrauch .', 'Frage nach der Erklärung .'];
const corpus = new Corpus(
  indexOf([
    remarks('Ms-1', '1930', SOURCE, ['Der Kreis ist rund und die Sonne scheint .']),
    remarks(
      'Ts-2',
      '1933',
      ['Man denke an ein Spiel mit vielen bunten Steinen .', ...SOURCE, 'Das hat noch keiner so gesehen .'],
      ['Die Bedeutung { eines Wortes/NN/Wort | der Wörter/NN/Wort } ist [- oft -] ihr Gebrauch .'],
      ['Die Bedeutung eines Wortes/NN/Wort ist sein Gebrauch ;', 'Frage nach der Erklärung !'],
      ['Frage Gebrauch Bedeutung'],
    ),
  ]),
);
const names = (options) => corpus.similar(options).map(({ passage }) => passage);

test('a remark finds its copy, the remark that holds it and its rewording, but not itself', (t) => {
  t.deepEqual(names({ to: 'Ms-1,1[1]' }), ['Ts-2,1[3]', 'Ts-2,1[1]', 'Ts-2,1[2]']);
  t.deepEqual(names({ to: 'Ms-1,1[1]_2', max: 1 }), ['Ts-2,1[3]']);
  const [copy, , reworded] = corpus.similar({ to: 'Ms-1,1[1]' });
  t.like(copy, { score: 1, document: 'Ts-2.xml', date: '1933', sentenceNumber: 6 });
  t.is(reworded.text, 'Die Bedeutung der Wörter ist ihr Gebrauch.');
});

test('a text finds passages in any case and spelling', (t) => {
  t.deepEqual(names({ text: 'der kreis ist nicht rund' }), ['Ms-1,1[2]']);
  t.deepEqual(names({ text: 'frage nach der erklaerung', max: 2 }), ['Ms-1,1[1]', 'Ts-2,1[3]']);
  t.deepEqual(names({ text: 'Völlig Unbekanntes' }), []);
});

test('no text throws, and scores fall from at most 1', (t) => {
  const words = fc.array(fc.constantFrom('Die', 'Bedeutung', 'eines', 'ist', 'x', '.')).map((all) => all.join(' '));
  const falls = (text) =>
    corpus.similar({ text }).every(({ score }, at, all) => score >= 0 && score <= (all[at - 1]?.score ?? 1));
  t.notThrows(() => fc.assert(fc.property(fc.oneof(words, fc.string({ unit: 'binary' })), falls), { numRuns: 300 }));
});

test('a citation must name one passage', (t) => {
  const refuses = (options, message) => t.throws(() => corpus.similar(options), { instanceOf: UsageError, message });
  refuses({ to: 'Ms-9' }, 'no passage or sentence has the citation Ms-9');
  refuses({ to: 'Ms-1' }, 'Ms-1 names several passages, such as Ms-1,1[1] and Ms-1,1[2]');
  refuses({}, /either a citation or a text/);
  refuses({ to: 'Ms-1,1[1]', text: 'Kreis' }, /either a citation or a text/);
});

test("a paragraph is named by its first sentence, and the editors' notes are no part of it", async (t) => {
  const body = `<p>Wir reisen morgen nach Wien.</p><p>Heute nicht.</p>
    <p>Wir reisen heute nach Wien.<note type="commentary">Er blieb daheim.</note> Auf bald.</p>`;
  const file = `<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>${body}</body></text></TEI>`;
  const letter = await readCorpus([join(folderWith({ 'brief.xml': file }), 'brief.xml')], { tagger: 'builtin' });
  t.like(letter.similar({ to: 'brief_1' }), [
    { passage: 'brief_3', text: 'Wir reisen heute nach Wien. Auf bald.', layer: 'text' },
  ]);
});
