import test from 'ava';
import fc from 'fast-check';
import { fold } from '../../../src/base/text/fold.js';
import { todaysSpellings } from '../../../src/language/spelling/today.js';
import { BuiltinTagger } from '../../../src/language/tag/builtin/builtin-tagger.js';
import { builtinModel } from '../../../src/language/tag/builtin/index.js';

const tagger = new BuiltinTagger(builtinModel());
const byTagger = (forms) => tagger.tagSentence(forms).map(({ norm }, at) => norm ?? forms[at]);

/** A token is `form`, or `form>norm` where today's spelling differs. */
function spells(text, ways = [byTagger, todaysSpellings]) {
  test(text, (t) => {
    const forms = fold(text)
      .split(' ')
      .map((token) => token.split('>')[0]);
    const shown = (norms) => forms.map((form, at) => (norms[at] === form ? form : `${form}>${norms[at]}`)).join(' ');
    for (const way of ways) t.is(shown(way(forms)), fold(text));
  });
}
const spellsByTag = (text) => spells(text, [byTagger]);

spells('Es giebt>gibt keine Thür>Tür , und so gehts nicht .');
spells('Der Fluß>Fluss floß>floss so , daß>dass er die Straße in Maßen blaß>blass machte .');
spells('Ein Kuß>Kuss , ein Faß>Fass und eine Nuß>Nuss , die er aß und zerriß>zerriss .');
spells('Itzt>Jetzt sizt>sitzt er da und hofte>hoffte auf Glük>Glück .');
spells('Sie nim̄t>nimmt den Him̃el>Himmel , wen̄>wenn die Mutteꝛ>Mutter es thuͦt>tut .');
spells('Vnd>Und er gieng>ging vber>über das Feldt>Feld / dauon>davon jhr>ihr offt>oft gehört habt .');
spells('Salz u.>und Brot od.>oder Wein , sagte U. Meier .');
spells('Die Schloßthür>Schlosstür der Wirthshausküche>Wirtshausküche war THEUER>TEUER .');
spells("Ich hab'>habe die heil'gen>heiligen Bücher .");
spells('Es ist keyn>kein Gottes-Dienst>Gottesdienst / vnd>und keine Seelen-Artzney>Seelen-Arznei .');
spells('Señor Meyer aus São Paulo traf Goethe und Schmitt .');
spells('Der Keyserver lädt das Update für Cake und Catering .');
spells('Er wil>will 3/4 und/oder mehr .');
spellsByTag('Nimb>Nimm die wurtzel>Wurzel vnd>und leg sie in kaltes wasser>Wasser .');
spellsByTag('Vnd>Und er sagt / das>dass das Kraut gar heylsam>heilsam sey>sei .');
spellsByTag('Er sagt , das Kraut sei heilsam .');

test('a form is changed more readily beside old spellings', (t) => {
  const normOf = (text) => byTagger(text.split(' '))[2];
  t.is(normOf('Er hat gehöret , was sie sagt .'), 'gehöret');
  t.is(normOf('Er hat gehöret / vnd auff sie gewartet .'), 'gehört');
});

test('a name that the markup settles keeps its spelling', (t) => {
  const [, name] = tagger.tagSentence(['Vnd', 'Weyhrauch', 'sey', 'auff', 'Reisen'], [undefined, 'NE']);
  t.deepEqual([name.lemma, name.norm], ['Weyhrauch', undefined]);
});

const OLD = "vnd auff / sey das wasser Thür kom̄en ꝛ ̄ ~ ° ' u. Gottes-Dienst ⸗ Akten gefallen hat mir die".split(' ');

test('a sentence is spelt alike whatever was read before it, and no norm is empty', (t) => {
  const letters = fc.string({ unit: fc.constantFrom(..."aeuvnmtzßyA'-⸗~°̄ͦ "), minLength: 1, maxLength: 45 });
  const forgetful = new BuiltinTagger(builtinModel(), [], 10);
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.constantFrom(...OLD), letters), { maxLength: 12, size: 'max' }), (forms) => {
      const fresh = new BuiltinTagger(builtinModel()).tagSentence(forms);
      t.deepEqual(tagger.tagSentence(forms), fresh);
      t.deepEqual(forgetful.tagSentence(forms), fresh);
      t.true(fresh.every(({ norm, lemma }, at) => norm !== '' && norm !== forms[at] && lemma !== ''));
      t.false(todaysSpellings(forms).includes(''));
    }),
    { numRuns: 200 },
  );
});
