import test from 'ava';
import { identify, isPlainlyGerman } from '../../../src/language/identify/identify.js';
import { tokensOf } from '../../../src/language/tokenize/text.js';

async function languageOf(text, declared) {
  const tokens = tokensOf(text, 'de');
  if (tokens.some(({ form }) => isPlainlyGerman(form))) return 'de';
  const forms = tokens.map(({ form }) => form);
  return (await identify(forms, declared)) ?? 'de';
}
const isIn = (language, text, declared = []) =>
  test(`${language}: ${text}`, async (t) => t.is(await languageOf(text, declared), language));

isIn('fr', "J'espère que votre santé est bonne.");
isIn('fr', 'Mille compliments à Madame votre mère.');
isIn('fr', 'Les affaires du Roi vont mal en Saxe.');
isIn('en', 'I was so glad to hear from you.');
isIn('en', 'The man will die in the winter.');
isIn('la', 'Gallia est omnis divisa in partes tres.');
isIn('la', 'Tempora mutantur, nos et mutamur in illis.');
isIn('la', 'Ars longa, vita brevis est.');
isIn('it', 'Non ho ancora ricevuto la sua lettera.');
isIn('es', 'Mañana llegaremos a la ciudad con nuestros amigos.', ['de', 'es']);
isIn('grc', 'ἐν ἀρχῇ ἦν ὁ λόγος', ['de', 'grc']);

isIn('de', 'Was will man in Paris?');
isIn('de', 'Er kam, sah, siegte.');
isIn('de', 'Gott geb vns seyn genad allezeyt.');
isIn('de', 'Darumb soltu fleissig betten lernen.');
isIn('de', 'Sie rief: Je ne vous aime plus du tout.');
isIn('de', 'Wo is he denn nu hen?');
isIn('de', 'Des is ma a so recht.');
isIn('de', 'Charles de Gaulle, Jean de la Fontaine');
isIn('de', 'Ebd. S. 12 f., vgl. Bd. 3, p. 4 et al.');
isIn('de', 'Mon Dieu!');
