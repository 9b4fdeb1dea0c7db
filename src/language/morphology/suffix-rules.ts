import { PARTICLES } from './compounds.js';
import { type Rewrite, rewritten, rewrittenOnce, rule } from './rewrite.js';

const NOUN_RULES: readonly Rewrite[] = [
  rule(/(ung|heit|keit|schaft|ion|tät|ei|ik|enz|anz|ur|ist|ant|ent|[ts]or|graph|at)en$/, '$1'),
  rule(/innen$/, 'in'),
  rule(/nis(se[ns]?)$/, 'nis'),
  rule(/ismen$/, 'ismus'),
  rule(/(ling|ment|eur|är|iv)(e[ns]?|s)$/, '$1'),
  rule(/(ie|ette|elle|ine|ose|age|oge|yse|ade|ante)n$/, '$1'),
  rule(/(..e[rl])[ns]$/, '$1'),
  rule(/(..(?:en|lein|um|ing|[^aeious]))s$/, '$1'),
];

const ADJECTIVE_RULES: readonly Rewrite[] = [
  rule(/(ig|lich|isch|bar|sam|haft|iv|ell|al|end|os|ös)(?:er|e?st)?(?:e[mnrs]?)?$/, '$1'),
  rule(/([ai])ble[mnrs]?$/, '$1bel'),
];

const VERB_RULES: readonly Rewrite[] = [
  rule(/(e[lr])(?:n|e|s?t|te(?:n|s?t)?)$/, '$1n'),
  rule(/([^aeiouäöülh])le$/, '$1eln'),
  rule(/(?:e?te(?:n|s?t)?|en|e?s?t|e|['’])$/, 'en'),
];

const ATTRIBUTE_RULES = ADJECTIVE_RULES.concat([rule(/(?<=..)e[mnrs]?$/, '')]);
/** For the infinitive that the others give. */
const INFINITIVE_RULES: readonly Rewrite[] = [rule(/ie?r(?:en|n)$/, 'ieren'), rule(/(?<=[ie])eln$/, 'elen')];

/** Takes `ge` or `zu` out from behind a verb's particle, or `ge` off its start. */
function withoutInfix(word: string, infix: string): string {
  for (let at = word.indexOf(infix); at >= 0; at = word.indexOf(infix, at + 1)) {
    if (at === 0 ? infix === 'ge' : PARTICLES.has(word.slice(0, at))) return word.slice(0, at) + word.slice(at + 2);
  }
  return word;
}

function guessVerb(word: string, tag: string): string {
  if (tag === 'VVIZU') return withoutInfix(word, 'zu');
  if (tag.endsWith('INF')) return word;
  const stem = tag.endsWith('PP') ? withoutInfix(word, 'ge') : word;
  return rewritten(rewrittenOnce(stem, VERB_RULES), INFINITIVE_RULES);
}

/** The lemma that the ending of an unknown noun, adjective or verb suggests. */
export function guessLemma(word: string, tag: string): string {
  if (tag === 'NN') return rewrittenOnce(word, NOUN_RULES);
  if (tag === 'ADJD') return rewrittenOnce(word, ADJECTIVE_RULES);
  if (tag === 'ADJA') return rewrittenOnce(word, ATTRIBUTE_RULES);
  return guessVerb(word, tag);
}
