import { pennCodes } from '../tag/treetagger/penn-tags.js';
import { mapOf } from './collections.js';
import { builtinLexicon } from './lexicon.js';
import { STTS_CODE_PAIRS, UPOS_CODE_PAIRS } from './lists.js';

const CODES = mapOf(`${UPOS_CODE_PAIRS} ${STTS_CODE_PAIRS}`);
const UNINFLECTED = new Set(['EN', 'ADV', 'PREP', 'KONJ', 'PART', 'VPART', 'INTJ', 'NUM']);

/**
 * The DELA codes of a token, such as `N:deM`: only parses that fit its lemma and its STTS or UPOS tag, and the bare
 * grammatical code where the inflection is unknown or the tag is a Penn tag.
 * Empty for punctuation, foreign matter and other tag sets.
 */
export function dictionaryCodes(form: string, lemma: string | undefined, tag: string): readonly string[] {
  const code = CODES.get(tag);
  if (code === undefined) return pennCodes(tag);
  const inflection = (ownTag: string, ownCode: string): string =>
    builtinLexicon().analyzer.inflection(form, lemma ?? '', ownTag, ownCode);
  const contraction = tag === 'ADP' && lemma !== form.toLowerCase() && inflection('APPRART', 'PDET');
  if (contraction) return [`PDET${contraction}`];
  return [UNINFLECTED.has(code) ? code : code + inflection(tag, code)];
}
