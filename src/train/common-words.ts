/** Works out the forms that the novels have twice or more, for language/tag/builtin/common-words.ts. */

import { isCapitalized } from '../language/morphology/parse.js';
import type { Usage } from '../language/morphology/usage.js';
import type { Model } from '../language/tag/builtin/builtin-tagger.js';
import { CodeLists } from '../language/tag/builtin/code-lists.js';
import { encodeCommonWords } from '../language/tag/builtin/common-words.js';
import { tagNumber } from '../language/tag/builtin/stts.js';
import { UserLexicon } from '../language/tag/builtin/user-lexicon.js';
import { Vocabulary } from '../language/tag/builtin/vocabulary.js';

/** From this band of frequency on, a form with a capital is likely to turn up in any place. */
const ANYWHERE = 3;

/** For each place in which the form is likely, whether it explains a capital. */
function placesOf(form: string, { wordClass, band }: Usage): boolean[] {
  if (!isCapitalized(form)) return form.charCodeAt(0) < 0x80 || band < ANYWHERE ? [false] : [false, true];
  return band >= ANYWHERE ? [false, true] : [wordClass !== 'NOUN' && wordClass !== 'PROPN'];
}

export function commonWords({ lexicon, weights }: Model): Buffer {
  const vocabulary = new Vocabulary(lexicon, weights, new UserLexicon([]));
  const { core } = vocabulary;
  const codes = new CodeLists();
  vocabulary.codes = codes;
  const used = Array.from(lexicon.usedForms(), (form) => ({ form, usage: lexicon.usage(form) as Usage }));
  // The commonest then share cache lines and pages.
  for (const { form, usage } of used.filter(({ usage }) => usage.profile).sort((a, b) => b.usage.band - a.usage.band)) {
    const length = core.write(form, core.exports.roomForText(3 * form.length));
    for (const initial of placesOf(form, usage)) {
      for (const tag of usage.profile.split(' ')) core.exports.learn(length, Number(initial), tagNumber(tag));
    }
  }
  return encodeCommonWords({ kept: core.kept(), codes: codes.lists });
}
