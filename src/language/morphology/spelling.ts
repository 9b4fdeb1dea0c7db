/**
 * The spellings of about 1900 and elisions, in lower case, with today's. They need no model, and each may be wrong for a
 * given word. The tagger has the learnt rules of language/spelling instead.
 */
import { anyOf, matches, replaced } from './host.js';
import { type Rewrite, rewritten, rule } from './rewrite.js';

// A look behind comes after the first letter, where it is several times as fast.
const REWRITES: readonly Rewrite[] = [
  rule(/ß/g, 'ss'),
  rule(/th/g, 't'),
  rule(/ey/g, 'ei'),
  rule(/i(?<=...)r(?=en|t|e$|ung|st)/g, 'ier'),
  rule(/i(?<=n.)(?:ß|ss)(?!e)/g, 'is'),
  rule(/ss(?<=[aeiouäöü]..)/g, 'ß'),
  rule(/c(?![hkeiäy])/g, 'k'),
  rule(/c(?=[eiäy])/g, 'z'),
  rule(/ae/g, 'ä'),
  rule(/oe/g, 'ö'),
  rule(/ue(?<![aeq]..)/g, 'ü'),
  rule(/ie(?<=[gfh]..)(?=b|ng)/g, 'i'),
  rule(/ck(?<=(?:[^aeiouäöü]|ei|au|eu)..)/g, 'k'),
  rule(/tz(?<=(?:[^aeiouäöü]|ei|au|eu)..)/g, 'z'),
  rule(/ff(?:(?<=(?:[^aeiouäöü]|ei|au|eu)..)|(?=t))/g, 'f'),
  rule(/dt/g, 't'),
  rule(/y(?<=[^e].)/g, 'i'),
  rule(/([ao])\1/g, '$1'),
  rule(/^v(?=[nm])/g, 'u'),
  rule(/'$/g, 'e'),
  rule(/'(?<=...)e?s$/g, ''),
  rule(/'(?<=..)(?=.)/g, 'e'),
  rule(/'(?<=..)(?=g|sch)/g, 'i'),
  rule(/'(?<=..)/g, ''),
  rule(/n$(?<=(?:[aeiouäöü]h|au|ei|eu).)/g, 'en'),
];

const ANY_REWRITE = anyOf(REWRITES.map<RegExp>((each) => each.pattern));
const MOST_SPELLINGS = 16;

/** Whether any of these rules applies. */
export function looksDated(lowerCase: string): boolean {
  return ANY_REWRITE.test(lowerCase);
}

/** The word itself, then how it might be spelt today. */
export function spellingsOf(lowerCase: string): string[] {
  const spellings = [lowerCase];
  if (!looksDated(lowerCase)) return spellings;
  for (const each of REWRITES) {
    if (!matches(lowerCase, each.pattern)) continue;
    for (let at = 0, count = spellings.length; at < count && spellings.length < MOST_SPELLINGS; at++) {
      const spelling = replaced(spellings[at], each.pattern, each.replacement);
      if (!spellings.includes(spelling)) spellings.push(spelling);
    }
  }
  return spellings;
}

/** Changes that are safe with no lexicon to confirm them: in any text, and in old text. */
const SAFE: readonly Rewrite[] = [
  rule(/(?<=.{4})(?<![ew])ir(?=(?:en|e?t|end|ung)(?:e[mnrs]?)?$)/, 'ier'),
  rule(/(?<=..e[lr])ey(?=(?:en)?$)/, 'ei'),
  rule(/(?<=..n)iß$/, 'is'),
];
const SAFE_IF_OLD: readonly Rewrite[] = [
  rule(/ey/g, 'ei'),
  rule(/(?<=[lnr]|ei|au|eu)(?:c(?=k)|t(?=z)|f(?=f))|(?<=f)f(?=t)/g, ''),
  rule(/^v(?=[nm])/, 'u'),
];
const LOAN = /(?:ier(?:en|e?t|end|ung)|tion|tät|isch|[ae]nt|ismus)(?:e[mnrs]?)?$/;
const IN_LOANS: readonly Rewrite[] = [rule(/c(?=[eiä])/g, 'z'), rule(/c(?![hk])/g, 'k')];

/** A German word that the lexicon lacks in any spelling, as it would be spelt today. */
export function safelyRespelt(lowerCase: string, old: boolean): string {
  const word = old ? rewritten(rewritten(lowerCase, SAFE), SAFE_IF_OLD) : rewritten(lowerCase, SAFE);
  return (old || word !== lowerCase) && LOAN.test(word) ? rewritten(word, IN_LOANS) : word;
}
