import { readFileSync } from 'node:fs';
import test from 'ava';
import { search } from '../../../../src/engine/search/search.js';
import { dictionaryCodes } from '../../../../src/language/morphology/codes.js';
import { openTagger } from '../../../../src/language/tag/select.js';
import { ownLemma } from '../../../../src/language/tag/treetagger/lemmas.js';
import { indexOf } from '../../../engine/index/sentences.js';
import { dataPath, dataTest } from '../../../support/folders.js';

const found = (index, query) => Array.from(search(index, query).hits(), ({ match }) => match).join(' ');

test("a query means the same in files that have TreeTagger's lemmas", (t) => {
  const sentence =
    'Der/ART/die erste/ADJA/erst Hund/NN wusch sich/PRF/er|es|sie erst/ADV im/APPRART/in+die Teich/NN , ' +
    'diesen/PDS/dies sah er/PPER und die/ART/die Katze/NN einer/ART/eine Frau/NN';
  const index = indexOf([{ sentences: [sentence] }]);
  const expected = { der: 'Der die', die: 'die', ein: 'einer', eine: '', dieser: 'diesen', in: 'im', er: 'er' };
  for (const [query, hits] of Object.entries({ ...expected, erster: 'erste', erst: 'erst', '<die.>': 'Der die' })) {
    t.is(found(index, query), hits, query);
  }
});

test('masks know the Penn tags, in an index without their codes too', (t) => {
  const sentences = ['The/DT old/JJ dogs/NNS of/IN Anne/NP have/VHP barked/VVN ./SENT'];
  for (const index of [indexOf([{ sentences }], { codes: dictionaryCodes }), indexOf([{ sentences }])]) {
    t.is(found(index, '<DET> <ADJ> <N> <PREP> <EN> <V> <V>'), 'The old dogs of Anne have barked');
  }
});

dataTest("the official parameters' articles and pronouns get the built-in tagger's lemmas", async (t) => {
  const tagger = await openTagger({ tagger: 'builtin' });
  const sentences = ['novelette', 'wikipedia']
    .flatMap((name) => readFileSync(dataPath('eval', `${name}.treetagger.conll`), 'utf8').split(/\r?\n\r?\n/))
    .map((lines) => lines.split(/\r?\n/).flatMap((line) => (line ? [line.split('\t')] : [])));
  const source = { file: 'eval', citation: '' };
  const own = await tagger.tag(sentences.map((rows) => ({ language: 'de', forms: rows.map((row) => row[1]), source })));
  const compared = sentences.flatMap((rows, sentence) =>
    rows.flatMap(([, form, lemma, , tag], at) =>
      /^(?:ART|APPRART|P[DIPRW].*)$/.test(tag) && own[sentence][at].tag === tag && !form.endsWith('.')
        ? [{ form, theirs: ownLemma(form, lemma, tag), ours: own[sentence][at].lemma }]
        : [],
    ),
  );
  const different = compared.filter(({ theirs, ours }) => theirs !== ours);
  t.true(compared.length > 500);
  t.deepEqual(different, []);
});
