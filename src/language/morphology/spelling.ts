/**
 * The spellings of about 1900 and elisions, in lower case, with today's. They need no model, and each may be wrong for a
 * given word. The tagger has the learnt rules of language/spelling instead.
 */
// A look behind comes after the first letter, where it is several times as fast.
const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/ß/g, 'ss'],
  [/th/g, 't'],
  [/ey/g, 'ei'],
  [/i(?<=...)r(?=en|t|e$|ung|st)/g, 'ier'],
  [/i(?<=n.)(?:ß|ss)(?!e)/g, 'is'],
  [/ss(?<=[aeiouäöü]..)/g, 'ß'],
  [/c(?![hkeiäy])/g, 'k'],
  [/c(?=[eiäy])/g, 'z'],
  [/ae/g, 'ä'],
  [/oe/g, 'ö'],
  [/ue(?<![aeq]..)/g, 'ü'],
  [/ie(?<=[gfh]..)(?=b|ng)/g, 'i'],
  [/ck(?<=(?:[^aeiouäöü]|ei|au|eu)..)/g, 'k'],
  [/tz(?<=(?:[^aeiouäöü]|ei|au|eu)..)/g, 'z'],
  [/ff(?:(?<=(?:[^aeiouäöü]|ei|au|eu)..)|(?=t))/g, 'f'],
  [/dt/g, 't'],
  [/y(?<=[^e].)/g, 'i'],
  [/([ao])\1/g, '$1'],
  [/^v(?=[nm])/g, 'u'],
  [/'$/g, 'e'],
  [/'(?<=...)e?s$/g, ''],
  [/'(?<=..)(?=.)/g, 'e'],
  [/'(?<=..)(?=g|sch)/g, 'i'],
  [/'(?<=..)/g, ''],
  [/n$(?<=(?:[aeiouäöü]h|au|ei|eu).)/g, 'en'],
];

const ANY_REWRITE = new RegExp(REWRITES.map(([pattern]) => pattern.source).join('|'));
const MOST_SPELLINGS = 16;

/** Whether any of these rules applies. */
export const looksDated = (lowerCase: string): boolean => ANY_REWRITE.test(lowerCase);

/** The word itself, then how it might be spelt today. */
export function spellingsOf(lowerCase: string): string[] {
  const spellings = [lowerCase];
  if (!looksDated(lowerCase)) return spellings;
  for (const [pattern, modern] of REWRITES) {
    if (lowerCase.search(pattern) < 0) continue;
    for (let at = 0, count = spellings.length; at < count && spellings.length < MOST_SPELLINGS; at++) {
      const spelling = spellings[at].replace(pattern, modern);
      if (!spellings.includes(spelling)) spellings.push(spelling);
    }
  }
  return spellings;
}

/** Changes that are safe with no lexicon to confirm them: in any text, and in old text. */
const SAFE: readonly (readonly [RegExp, string])[] = [
  [/(?<=.{4})(?<![ew])ir(?=(?:en|e?t|end|ung)(?:e[mnrs]?)?$)/, 'ier'],
  [/(?<=..e[lr])ey(?=(?:en)?$)/, 'ei'],
  [/(?<=..n)iß$/, 'is'],
];
const SAFE_IF_OLD: readonly (readonly [RegExp, string])[] = [
  [/ey/g, 'ei'],
  [/(?<=[lnr]|ei|au|eu)(?:c(?=k)|t(?=z)|f(?=f))|(?<=f)f(?=t)/g, ''],
  [/^v(?=[nm])/, 'u'],
];
const LOAN = /(?:ier(?:en|e?t|end|ung)|tion|tät|isch|[ae]nt|ismus)(?:e[mnrs]?)?$/;

/** A German word that the lexicon lacks in any spelling, as it would be spelt today. */
export function safelyRespelt(lowerCase: string, old: boolean): string {
  let word = lowerCase;
  for (const [pattern, modern] of old ? [...SAFE, ...SAFE_IF_OLD] : SAFE) word = word.replace(pattern, modern);
  return (old || word !== lowerCase) && LOAN.test(word)
    ? word.replace(/c(?=[eiä])/g, 'z').replace(/c(?![hk])/g, 'k')
    : word;
}
