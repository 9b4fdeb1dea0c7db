import test from 'ava';
import { lemmatize } from '../../../src/language/morphology/lemmatizer.js';
import { builtinLexicon } from '../../../src/language/morphology/lexicon.js';

/** Each case is `form TAG lemma`; a guessed lemma ends in `?`. */
function lemmas(title, ...cases) {
  test(title, (t) => {
    const found = cases.map((line) => {
      const [form, tag] = line.split(' ');
      const { lemma, guessed } = lemmatize(builtinLexicon(), form, tag);
      return `${form} ${tag} ${lemma}${guessed ? '?' : ''}`;
    });
    t.deepEqual(found, cases);
  });
}

lemmas('articles', 'dem ART der', 'Die ART der', 'einer ART ein', 'im APPRART in', 'zur APPRART zu');
lemmas('pronouns', 'mir PPER ich', 'ihn PPER er', 'denen PRELS der', 'diesem PDAT dieser', 'unsre PPOSAT unser');
lemmas('nouns', 'Kreise NN Kreis', 'Häusern NN Haus', 'Namens NN Name', 'Kohlen NN Kohle', 'Rechte NN Recht');
lemmas('words from the novels', 'Fiebers NN Fieber', 'unendlichen ADJA unendlich', 'vermochte VVFIN vermögen');
lemmas('verbs', 'fällt VVFIN fallen', 'wäret VAFIN sein', 'gib VVIMP geben', 'mußte VMFIN müssen');
lemmas('particle verbs', 'einfiel VVFIN einfallen', 'anzufangen VVIZU anfangen', 'aufgestanden VVPP aufstehen');
lemmas(
  'new particle verbs',
  'herbeigeschmuggelt VVPP herbeischmuggeln?',
  'vorbeizuschmuggeln VVIZU vorbeischmuggeln?',
  'zerschwommen VVPP zerschwimmen?',
);
lemmas('participles', 'gebrochen VVPP brechen', 'gebrochenen ADJA gebrochen', 'lachende ADJA lachend');
lemmas('adjectives', 'dunklen ADJA dunkel', 'besser ADJD gut', 'höchsten ADJA hoch', 'innern ADJA innerer');
lemmas('adjectives as nouns', 'Schönes NN Schöne?', 'Wiener ADJA Wiener?');
lemmas('compounds', 'Begriffsnetzen NN Begriffsnetz?', 'Tee-Häuser NN Tee-Haus?', 'gurkengrünen ADJA gurkengrün?');
lemmas(
  'old spelling',
  'daß KOUS dass',
  'Thür NN Tür',
  'giebt VVFIN geben',
  'seyn VAINF sein',
  'studirte VVFIN studieren',
  'Uebel NN Übel',
);
lemmas('elisions', "hab' VAFIN haben", 'gehts VVFIN gehen', 'sehn VVINF sehen', "heil'gen ADJA heilig");
lemmas('names', "Frege's NE Frege?", 'Berlin NE Berlin', 'Xanthippus NE Xanthippus?');
lemmas('unknown words', 'Knorfungen NN Knorfung?', 'flurzigsten ADJA flurzig?', 'geknorft VVPP knorfen?');
lemmas('other tokens', '1848 CARD 1848', 'XIV CARD XIV', '& KON und', ', $, ,', 'The FM The');
