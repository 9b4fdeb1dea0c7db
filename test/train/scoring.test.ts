import test from 'ava';
import { builtinModel } from '../../src/language/tag/builtin/index.js';
import { crossValidate, scoreTestSet } from '../../src/train/evaluation.js';
import { scoreHistorical } from '../../src/train/score-historical.js';
import { formatScores } from '../../src/train/score-table.js';
import { scoreTagger } from '../../src/train/score-tagger.js';
import { dataPath, dataTest, folderWith } from '../support/folders.js';

function sentence(text) {
  const tokens = text.split(' ').map((token) => token.split('/'));
  const [forms, tags, lemmas] = [0, 1, 2].map((column) => tokens.map((token) => token[column]));
  return { forms, tags, lemmas };
}

test('scores all tags, and the lemmas of nouns, adjectives and verbs', (t) => {
  const gold = sentence('Damit/PROAV/damit hört/VVFIN/hören Haß/NN/Haß an/APPR/an auf/PTKVZ/auf');
  const found = sentence('Damit/PAV/x hört/VVFIN/hört Haß/NN/hass an/PTKVZ/an auf/PTKVZ/auf');
  const score = scoreTagger([gold], [found]);
  t.deepEqual(score, {
    tokens: 5,
    tags: 80,
    lemmas: 50,
    particlePrecision: 50,
    particleRecall: 100,
    confusions: [['APPR → PTKVZ', 1]],
  });
  t.regex(formatScores('Tagger', new Map([['mine', score]])), /\| mine +\| +5 \| 80\.00 \| +50\.00 \|/);
  t.throws(() => scoreTagger([gold], [found, found]), { message: /10 tokens were tagged, but 5/ });
});

test('cross-validation tags every document once, by a model that never saw it', (t) => {
  const corpus = [...'aabcd'].map((document) => ({ ...sentence('Es/PPER/es'), document, source: 'web' }));
  const seen = [];
  const results = crossValidate(corpus, 2, (part) => {
    seen.push(part.map(({ document }) => document).join(''));
    return builtinModel();
  });
  t.deepEqual(seen, ['bd', 'aac']);
  t.is(results.map(({ gold }) => gold.document).join(''), 'aacbd');
});

test('names a test folder or file that cannot be scored', (t) => {
  t.throws(() => scoreTestSet(folderWith(), builtinModel()), { message: /no gold tags/ });
  const folder = folderWith({ 'a.gold.conll': '1\tEs\n' });
  t.throws(() => scoreTestSet(folder, builtinModel()), { message: /a\.gold\.conll.*no fifth column/ });
});

dataTest('gives the published taggers their published scores, and the shipped model meets its targets', (t) => {
  const scores = scoreTestSet(dataPath('eval'), builtinModel());
  const figures = [...scores.values()].map(({ tags, lemmas }) => `${tags.toFixed(2)} ${lemmas.toFixed(2)}`);
  t.deepEqual(figures.slice(0, 3), ['92.01 92.44', '93.42 94.31', '94.65 NaN']);
  t.true(scores.get('built-in').tags >= 94.7);
  t.true(scores.get('built-in').lemmas >= 95.5);
});

test('scores old text, where a lemma may be absent or one of two, and a virgule any punctuation', (t) => {
  const folder = folderWith({
    'a.tsv': 'Die\tART\t_\nThür\tNN\tTor|Tür\n/\t$.\t_\nſie\tPPER\t_\nknarrt\tVVFIN\tknurren\nlaut\tADJD\t_\n',
    'ridges-pairs.tsv': 'Daß\tdass\nſeyn\tsein\nxqz\tHaus\n',
  });
  const { texts, spelling } = scoreHistorical(folder, builtinModel());
  t.like(texts.get('a'), { tokens: 6, tags: 100, lemmas: 50 });
  t.deepEqual(spelling, { words: 2, sameLemma: 50, norms: 50 });
  t.throws(() => scoreHistorical(folderWith({ 'a.tsv': '\nEs\tPPER\n' }), builtinModel()), {
    message: /a\.tsv:2.*3 columns/,
  });
  t.throws(() => scoreHistorical(folderWith(), builtinModel()), { message: /no old texts/ });
});

dataTest('the shipped model keeps its scores on old text', (t) => {
  const { texts, spelling } = scoreHistorical(dataPath('historical'), builtinModel());
  const least = { 'mercks-wienn': 82, 'dta-1600s': 87, 'dta-1700s': 89.5, 'dta-1800s': 91.8 };
  for (const [name, lemmas] of Object.entries(least)) t.true(texts.get(name).lemmas >= lemmas, name);
  t.true(texts.get('mercks-wienn').tags >= 89);
  t.true(spelling.sameLemma >= 80);
});
