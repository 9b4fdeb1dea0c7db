/** Works out the forms that the novels have twice or more, for language/tag/builtin/common-words.ts. */
import { dictionaryCodes } from '../language/morphology/codes.js';
import { isCapitalized } from '../language/morphology/parse.js';
import type { Usage } from '../language/morphology/usage.js';
import type { Model } from '../language/tag/builtin/builtin-tagger.js';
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
  const numbers = new Map([['null', 0]]);
  const { core } = new Vocabulary(lexicon, weights, new UserLexicon([]), (form, lemma, tag) => {
    const codes = JSON.stringify(dictionaryCodes(form, lemma, tag));
    if (!numbers.has(codes)) numbers.set(codes, numbers.size);
    return numbers.get(codes) as number;
  });
  const used = Array.from(lexicon.usedForms(), (form) => ({ form, usage: lexicon.usage(form) as Usage }));
  // The commonest then share cache lines and pages.
  for (const { form, usage } of used.filter(({ usage }) => usage.profile).sort((a, b) => b.usage.band - a.usage.band)) {
    const length = core.write(form, core.exports.roomForText(3 * form.length));
    for (const initial of placesOf(form, usage)) {
      for (const tag of usage.profile.split(' ')) core.exports.learn(length, Number(initial), tagNumber(tag));
    }
  }
  return encodeCommonWords({ kept: core.kept(), codes: Array.from(numbers.keys(), (codes) => JSON.parse(codes)) });
}
