import test from 'ava';
import fc from 'fast-check';
import { tokensOf } from '../../../src/language/tokenize/text.js';
import { splitChunk } from '../../../src/language/tokenize/words.js';

const formsOf = (text, language = 'de') =>
  tokensOf(text, language)
    .map((token) => token.form)
    .join(' ');
const splits = (text, expected, language) => test(text, (t) => t.is(formsOf(text, language), expected));

splits('am 3. Juni.', 'am 3. Juni .');
splits('Er kam, d. h. zu spät, mit Dr. Weber.', 'Er kam , d. h. zu spät , mit Dr. Weber .');
splits('Das gilt z.B. hier (u.s.w.).', 'Das gilt z.B. hier ( u.s.w. ) .');
splits('Äpfel, Birnen usw.', 'Äpfel , Birnen usw.');
splits('E. T. A. Hoffmann las.', 'E. T. A. Hoffmann las .');
splits('Wir nennen den Punkt A. Er liegt links.', 'Wir nennen den Punkt A . Er liegt links .');
splits(
  'Ew. Hochwohlgeb., die königl. Post kostet 3 Rthlr. bar',
  'Ew. Hochwohlgeb. , die königl. Post kostet 3 Rthlr. bar',
);
splits('Da kam der Gustl. Hm. Gut.', 'Da kam der Gustl . Hm . Gut .');
splits('nach Art. 4 auf seine Art. Nun', 'nach Art. 4 auf seine Art . Nun');
splits('Es war 1848. Goethe war tot.', 'Es war 1848 . Goethe war tot .');
splits('Er zählte bis 3. Dann sprang er.', 'Er zählte bis 3 . Dann sprang er .');
splits('Wien, 3. 4. 1901 und 3.4.1901 und 3.IV.01', 'Wien , 3. 4. 1901 und 3.4.1901 und 3.IV.01');
splits('Friedrich II. von Preußen', 'Friedrich II. von Preußen');
splits('Satz 4.041 kostet 3,50 um 12:30.', 'Satz 4.041 kostet 3,50 um 12:30 .');
splits("durch's Tor, auf’s Dach, Kant's Werk", "durch's Tor , auf’s Dach , Kant's Werk");
splits("Wie geht's? Ist’s wahr?", "Wie geht 's ? Ist ’s wahr ?");
splits("Augustinus' Bild hab' ich, so 'ne ew'ge Not", "Augustinus' Bild hab' ich , so 'ne ew'ge Not");
splits("das Wort 'Haus' und ‘rotes Tuch’", "das Wort ' Haus ' und ‘ rotes Tuch ’");
splits('‘ich sehe in meinem Raum’ ist, was ich hab’ gesagt', '‘ ich sehe in meinem Raum ’ ist , was ich hab’ gesagt');
splits('»Er rief: ›Halt!‹«', '» Er rief : › Halt ! ‹ «');
splits('»Komm.«, sagte er', '» Komm . « , sagte er');
splits('Nun... ja… so--oder—so', 'Nun ... ja … so -- oder — so');
splits('Ein- und Ausgang, Hofeingang und -ausgang', 'Ein- und Ausgang , Hofeingang und -ausgang');
splits('Nord-Amerika, Ober⸗Amt, 3-fach', 'Nord-Amerika , Ober⸗Amt , 3-fach');
splits(
  '(siehe https://example.org/a?b=1), an a.b@example.org.',
  '( siehe https://example.org/a?b=1 ) , an a.b@example.org .',
);
splits(
  "I can't, cannot, shouldn't've; it’s Mr. Lee's 3.",
  "I ca n't , can not , should n't 've ; it ’s Mr. Lee 's 3 .",
  'en',
);
splits("l'homme qu’il voit aujourd'hui", "l' homme qu’ il voit aujourd'hui", 'fr');
splits('‘ein sehr rotes Haus’ steht da', '‘ ein sehr rotes Haus ’ steht da');

const pieces = fc.constantFrom(..."aZsnt1.,-'’»«(@:/_⸗&\u0301😀", 'www.', 'z.B.', 'usw', 'II', '\ud83d');
const chunks = fc.string({ unit: pieces, maxLength: 12 });

test('the tokens of any chunk are not empty and spell it', (t) => {
  const spells = (chunk, before, after, language) => {
    const tokens = splitChunk(chunk, before, after, language);
    return tokens.join('') === chunk && !tokens.includes('');
  };
  const property = fc.property(chunks, chunks, chunks, fc.constantFrom('de', 'en', 'fr', 'la'), spells);
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 5000 }));
});

test('very long chunks are split whole', (t) => {
  for (const piece of ['a', 'a-', 'a.', '.', "a'", '1.', '@a', 'www.', "'"]) {
    const chunk = piece.repeat(50_000);
    t.true(splitChunk(chunk, chunk, chunk, 'de').join('') === chunk, piece);
  }
});
