import type { Morphology } from './analysis.js';
import { firstOf } from './collections.js';
import { lowerCased, replaced } from './host.js';
import { type Lemma, lemmaOf } from './lemma.js';
import type { Lexicon } from './lexicon.js';
import { NO_PARSES, type Parse } from './parse.js';
import { bandOf, isUsedAs } from './usage.js';

const GENITIVE = /(?<=..)(['’]s?|(?<![su])s)$/;
/** Endings of names that seldom are a genitive: `Alexis`, `Sokrates` and `Tobias` have lost nothing. */
const OWN_S = /((?<![sc]k)is|[ie]as|[lt]es)$/;

function isGenitive(name: Parse): boolean {
  return /^(:ge.)+$/.test(name.inflection);
}

/** `Gottes` is a noun wherever it stands, but `Hahne` may be a name of its own. */
function nounAmong(parses: readonly Parse[], isUsuallyNoun: boolean): Parse | undefined {
  for (const parse of parses)
    if (parse.tag === 'NN' && (isUsuallyNoun || parse.inflection.includes(':ge'))) return parse;
  return undefined;
}

/**
 * The lemmas of a form that is tagged as a name. It loses a genitive ending if the lexicon or the novels know the bare
 * name, and otherwise only where it stands like a genitive.
 */
export function nameLemmas(lexicon: Lexicon, form: string, morphology: Morphology): Lemma[] {
  const isListed = morphology.origin === 'lexicon';
  const parses = isListed || (morphology.origin === 'compound' && !form.includes('-')) ? morphology.parses : NO_PARSES;
  const names = parses.filter((parse) => parse.tag === 'NE');
  const own = firstOf<Parse>(names, (name) => !isGenitive(name));
  const genitive = firstOf<Parse>(names, isGenitive);
  if (own && genitive) return [lemmaOf(own.lemma, false), lemmaOf(genitive.lemma, false, 'genitive')];
  if (names.length > 0) return [lemmaOf(names[0].lemma, !isListed)];
  const usage = lexicon.usage(form);
  const noun = isListed && morphology.change === 'none' ? nounAmong(parses, isUsedAs(usage, 'NOUN')) : undefined;
  if (noun && lowerCased(noun.lemma) !== lowerCased(form)) return [lemmaOf(noun.lemma, true)];
  const whole = lemmaOf(form, !isUsedAs(usage, 'PROPN'));
  const bare = replaced(form, GENITIVE, '');
  if (bare === form) return [whole];
  const name = lexicon.usage(bare);
  const known = isUsedAs(name, 'PROPN') && bandOf(name) >= bandOf(usage, 0);
  if (known || /['’]s?$/.test(form)) return [lemmaOf(bare, true)];
  const isOwn = OWN_S.test(form) || bare.length < 4 || bandOf(usage, 0) > bandOf(name, 0) + 1;
  return isOwn ? [whole] : [whole, lemmaOf(bare, true, 'genitive')];
}
