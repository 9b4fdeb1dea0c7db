import test from 'ava';
import { tokenize } from '../../../src/language/tokenize/text.js';
import { scoreTexts } from '../../../src/train/score-tokenizer.js';

const spell = (tokens) =>
  tokens
    .map(({ form, spaceBefore }) => (spaceBefore ? ` ${form}` : form))
    .join('')
    .trim();
/** `|` marks where a sentence starts. */
const breaks = (marked, language = 'de') =>
  test(marked, (t) => t.is(tokenize(marked.replaceAll('| ', ''), language).map(spell).join(' | '), marked));

breaks('Er kam am 3. Juni, d. h. zu spät, mit Dr. Weber. | Es regnete.');
breaks('»Wer ruft?« | Niemand gab Antwort.');
breaks('»Wer ruft?« fragte sie. | »Ich!« | »Wer?«');
breaks('„Er rief ‚Halt!‘“ | Dann ging er.');
breaks('Was?! | Nie. – | Doch. –');
breaks('– Komm mit. | Es eilt. | – Nein, ich bleibe. | – Gut.');
breaks('Kommst du? | — Nein.');
breaks('Ich gehe. | - Warte! | -Wozu?');
breaks('»Ich gehe.« | – »Warte!«');
breaks('– Kommst du? – fragte er. – | – Ja.');
breaks('Ach! wie schön.');
breaks('Er sagte: | »Komm.« | Sie nahm dreierlei: Brot, Wein und Salz.');
breaks('Äpfel, Birnen usw. | Das genügt.');
breaks('Vgl. Die Räuber, z.B. Der Anfang.');
breaks('Ich sah ... Bäume ... | Dann nichts mehr.');
breaks('Er nannte es (!) Kunst. | (So war er.) | Wir lachten.');
breaks('1. Die Welt ist groß.');
breaks('Mr. Lee left at 3. | He was tired.', 'en');
breaks('« Qui est là ? » | Personne ne répond.', 'fr');

// Only markup or a blank line tells a heading from a title inside a sentence, or from the start of a verse.
test.failing('a heading that runs into its text without a stop is a sentence', (t) =>
  t.is(tokenize('Erstes Kapitel Der Morgen graute.', 'de').length, 2));

test('blank text has no sentence', (t) => t.deepEqual(tokenize(' \n', 'de'), []));

test('a token or sentence scores only if both its ends are right', (t) => {
  // Found: Ja . | So . | Gut  Gold: Ja . | So. Gut
  const score = scoreTexts([
    {
      name: 'x',
      raw: 'Ja. So. Gut',
      sentences: [
        ['Ja', '.'],
        ['So.', 'Gut'],
      ],
    },
  ]);
  t.deepEqual(score, { tokenF1: (200 * 3) / 9, sentenceF1: (200 * 1) / 5 });
});
