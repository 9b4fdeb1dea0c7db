import { readdirSync } from 'node:fs';
import test from 'ava';
import { dictionaryOf } from '../../../../src/language/dela/dictionary.js';
import { loadDictionaries } from '../../../../src/language/dela/load.js';
import { BuiltinTagger } from '../../../../src/language/tag/builtin/builtin-tagger.js';
import { builtinModel } from '../../../../src/language/tag/builtin/index.js';
import { userWordsOf } from '../../../../src/language/tag/user-words.js';
import { readCorpora } from '../../../../src/train/corpora.js';
import { annotate, scoreTagger } from '../../../../src/train/score-tagger.js';
import { trainWeights } from '../../../../src/train/train-weights.js';
import { dataPath, dataTest } from '../../../support/folders.js';

/** The analysis of the token marked `*`; a guessed lemma ends in `?`. */
function analysis(dela, text) {
  const forms = text.split(' ');
  const tagger = new BuiltinTagger(builtinModel(), userWordsOf(dictionaryOf(dela)));
  const found = tagger.tagSentence(forms.map((form) => form.replace('*', '')));
  const { tag, lemma, guessed } = found[forms.findIndex((form) => form.startsWith('*'))];
  return `${tag} ${lemma}${guessed ? '?' : ''}`;
}

function changes(dela, text, expected) {
  test(`${dela} decides in: ${text}`, (t) => {
    t.not(analysis('', text), expected);
    t.is(analysis(dela, text), expected);
  });
}

function leaves(dela, text) {
  test(`${dela} has no say in: ${text}`, (t) => t.is(analysis(dela, text), analysis('', text)));
}

changes('Glorben,Glorbus.N', 'Er sah die *Glorben .', 'NN Glorbus');
changes('Wompe,.EN', 'Er sah die *Wompe .', 'NE Wompe');
changes('knorf,knerfen.V:3eVi', 'Dann *knorf er laut .', 'VVFIN knerfen');
changes('knorf,knerfen.V:3eVi', '*Knorf er laut ?', 'VVFIN knerfen');
changes('Daten,Date.N', 'Er prüft die *Daten .', 'NN Date');
changes('Sprachspielwiese,.N', 'Das ist eine *Sprachspielwiese .', 'NN Sprachspielwiese');

leaves('die,.N', 'Er sah *die Frau .');
leaves('ein,.VPART', 'Es fällt *ein Stein .');
leaves('Affen,.N', 'Er sah die *Affen .');
leaves('anderen,ander.ADJ', 'Er sah die *anderen Leute .');
leaves('Schlüsse,Schluß.N', 'Er zog seine *Schlüsse .');
leaves('Frankreich,.N', 'Er fuhr nach *Frankreich .');

/** The shipped model has seen these sentences, and any change to its answers would count against the dictionary. */
dataTest('WiTTLex costs less than 0.1 points of tags and lemmas on held-out modern text', (t) => {
  const files = readdirSync(dataPath('wittlex')).map((name) => dataPath('wittlex', name));
  const words = userWordsOf(loadDictionaries(files));
  const corpus = readCorpora(dataPath());
  const { lexicon } = builtinModel();
  const training = corpus.filter(({ source }) => source === 'late' || source === 'chat');
  const model = { lexicon, weights: trainWeights(lexicon, training) };
  const gold = corpus.filter(({ source }) => source === 'web' || source === 'gsd');
  const [plain, helped] = [[], words].map((own) => scoreTagger(gold, annotate(new BuiltinTagger(model, own), gold)));
  t.log(`tags ${plain.tags} → ${helped.tags}, lemmas ${plain.lemmas} → ${helped.lemmas}`);
  t.true(words.length > 50_000);
  t.true(helped.tags > plain.tags - 0.1);
  t.true(helped.lemmas > plain.lemmas - 0.1);
});
