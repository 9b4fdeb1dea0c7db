/** The word lists of portable code, as items between spaces. Pairs are a key and then its value. */
import abbreviations from '../spelling/abbreviations.json' with { type: 'json' };
import grammar from './grammatical-codes.json' with { type: 'json' };
import participles from './participles.json' with { type: 'json' };
import prefixes from './verb-prefixes.json' with { type: 'json' };

const pairs = (values: Readonly<Record<string, string>>): string => Object.entries(values).flat().join(' ');
const byTag = (tagsByCode: Readonly<Record<string, string>>): string =>
  Object.entries(tagsByCode)
    .flatMap(([code, tags]) => tags.split(' ').flatMap((tag) => [tag, code]))
    .join(' ');

export const SEPARABLE_PREFIXES = prefixes.separable;
export const INSEPARABLE_PREFIXES = prefixes.inseparable;
export const EITHER_WAY_PREFIXES = prefixes['either-way'];
export const ABBREVIATION_PAIRS = /* @__PURE__ */ pairs(abbreviations);
export const PARTICIPLE_PAIRS = /* @__PURE__ */ pairs(participles);
export const STTS_CODE_PAIRS = /* @__PURE__ */ byTag(grammar.stts);
export const UPOS_CODE_PAIRS = /* @__PURE__ */ byTag(grammar.upos);
