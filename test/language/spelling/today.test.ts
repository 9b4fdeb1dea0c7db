import test from 'ava';
import { todaysSpellings } from '../../../src/language/spelling/today.js';
import { BuiltinTagger } from '../../../src/language/tag/builtin/builtin-tagger.js';
import { builtinModel } from '../../../src/language/tag/builtin/index.js';

const tagger = new BuiltinTagger(builtinModel());

/** A token is `form`, or `form>norm` where today's spelling differs. */
function spells(text) {
  test(text, (t) => {
    const forms = text.split(' ').map((token) => token.split('>')[0]);
    const shown = (norms) => forms.map((form, at) => (norms[at] === form ? form : `${form}>${norms[at]}`)).join(' ');
    t.is(shown(tagger.tagSentence(forms).map(({ norm }, at) => norm ?? forms[at])), text);
    t.is(shown(todaysSpellings(forms)), text);
  });
}

spells('Es giebt>gibt keine Thür>Tür , und so gehts nicht .');
