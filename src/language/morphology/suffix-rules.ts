import { PARTICLES } from './analysis.js';

type Rules = readonly (readonly [RegExp, string])[];

const NOUN_RULES: Rules = [
  [/(ung|heit|keit|schaft|ion|tät|ei|ik|enz|anz|ur|ist|ant|ent|[ts]or|graph|at)en$/, '$1'],
  [/innen$/, 'in'],
  [/nis(se[ns]?)$/, 'nis'],
  [/ismen$/, 'ismus'],
  [/(ling|ment|eur|är|iv)(e[ns]?|s)$/, '$1'],
  [/(ie|ette|elle|ine|ose|age|oge|yse|ade|ante)n$/, '$1'],
  [/(..e[rl])[ns]$/, '$1'],
  [/(..(?:en|lein|um|ing|[^aeious]))s$/, '$1'],
];

const ADJECTIVE_RULES: Rules = [
  [/(ig|lich|isch|bar|sam|haft|iv|ell|al|end|os|ös)(?:er|e?st)?(?:e[mnrs]?)?$/, '$1'],
  [/([ai])ble[mnrs]?$/, '$1bel'],
];

const VERB_RULES: Rules = [
  [/(e[lr])(?:n|e|s?t|te(?:n|s?t)?)$/, '$1n'],
  [/([^aeiouäöülh])le$/, '$1eln'],
  [/(?:e?te(?:n|s?t)?|en|e?s?t|e|['’])$/, 'en'],
];

function rewrite(word: string, rules: Rules): string | undefined {
  const rule = rules.find(([pattern]) => pattern.test(word));
  return rule && word.replace(rule[0], rule[1]);
}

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
  return (rewrite(stem, VERB_RULES) ?? stem).replace(/ie?r(?:en|n)$/, 'ieren').replace(/(?<=[ie])eln$/, 'elen');
}

/** The lemma that the ending of an unknown noun, adjective or verb suggests. */
export function guessLemma(word: string, tag: string): string {
  if (tag === 'NN') return rewrite(word, NOUN_RULES) ?? word;
  if (tag === 'ADJD') return rewrite(word, ADJECTIVE_RULES) ?? word;
  if (tag === 'ADJA') return rewrite(word, ADJECTIVE_RULES) ?? word.replace(/(?<=..)e[mnrs]?$/, '');
  return guessVerb(word, tag);
}
