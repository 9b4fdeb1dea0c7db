import test from 'ava';
import { BuiltinTagger } from '../../../../src/language/tag/builtin/builtin-tagger.js';
import { builtinModel } from '../../../../src/language/tag/builtin/index.js';

const tagger = new BuiltinTagger(builtinModel());

/** Each token is `form` or `form=lemma`; a `*` before it says that the markup makes it a name. */
function lemmas(text) {
  test(text, (t) => {
    const tokens = text.split(' ').map((token) => token.split('='));
    const found = tagger.tagSentence(
      tokens.map(([form]) => form.replace('*', '')),
      tokens.map(([form]) => (form.startsWith('*') ? 'NE' : undefined)),
    );
    t.is(tokens.map(([form, lemma], at) => (lemma ? `${form}=${found[at].lemma}` : form)).join(' '), text);
  });
}

lemmas('Die Sekte=Sekte kauft Kohle=Kohle für ihre Akten=Akte .');
lemmas('Er liest in dem Buche=Buch unter einer Buche=Buche .');
lemmas('Das Lachen=Lachen klang aus den Lachen=Lache .');
lemmas('Das Buch hat ihr gefallen=gefallen , aber es ist ins Wasser gefallen=fallen .');
lemmas('Das Haus hat mir gehört=gehören , wie du gehört=hören hast .');
lemmas('Es gehört=gehören mir .');
lemmas('Er ist in Not geraten=geraten , wie sie es geraten=raten hat .');
lemmas('Sie hat ihm alles gestanden=gestehen , als er am Tor gestanden=stehen hat .');
lemmas('Wir lesen Goethes=Goethe Briefe und *Knorbachs=Knorbach Antwort .');
lemmas('Die Werke *Wompinskis=Wompinski kennt der Herr *Knorfs=Knorfs nicht .');
lemmas('Dann kam *Knorfs=Knorfs , und *Thomas=Thomas ging .');
lemmas('Das Wort *Gottes=Gott gilt .');
lemmas('Er solte=sollen es thun=tun , wolte=wollen aber nicht .');
