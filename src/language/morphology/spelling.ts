/** Old and elided spellings in lower case, with today's. Each may be wrong for a given word: the lexicon decides. */
const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/ß/g, 'ss'],
  [/th/g, 't'],
  [/ey/g, 'ei'],
  [/(?<=..)ir(?=en|t|e$|ung|st)/g, 'ier'],
  [/(?<=n)i(?:ß|ss)(?!e)/g, 'is'],
  [/(?<=[aeiouäöü])ss/g, 'ß'],
  [/c(?![hkeiäy])/g, 'k'],
  [/c(?=[eiäy])/g, 'z'],
  [/ae/g, 'ä'],
  [/oe/g, 'ö'],
  [/(?<![aeq])ue/g, 'ü'],
  [/(?<=[gfh])ie(?=b|ng)/g, 'i'],
  [/(?<=[^aeiouäöü]|ei|au|eu)ck/g, 'k'],
  [/(?<=[^aeiouäöü]|ei|au|eu)tz/g, 'z'],
  [/(?<=[^aeiouäöü]|ei|au|eu)ff|ff(?=t)/g, 'f'],
  [/dt/g, 't'],
  [/(?<=[^e])y/g, 'i'],
  [/([ao])\1/g, '$1'],
  [/^v(?=[nm])/g, 'u'],
  [/'$/g, 'e'],
  [/(?<=..)'e?s$/g, ''],
  [/(?<=.)'(?=.)/g, 'e'],
  [/(?<=.)'(?=g|sch)/g, 'i'],
  [/(?<=.)'/g, ''],
  [/(?<=[aeiouäöü]h|au|ei|eu)n$/g, 'en'],
];

const ANY_REWRITE = new RegExp(REWRITES.map(([pattern]) => pattern.source).join('|'));
const MOST_SPELLINGS = 16;

/** The word itself, then how it might be spelt today. */
export function spellingsOf(lowerCase: string): string[] {
  const spellings = [lowerCase];
  if (!ANY_REWRITE.test(lowerCase)) return spellings;
  for (const [pattern, modern] of REWRITES) {
    if (lowerCase.search(pattern) < 0) continue;
    for (let at = 0, count = spellings.length; at < count && spellings.length < MOST_SPELLINGS; at++) {
      const spelling = spellings[at].replace(pattern, modern);
      if (!spellings.includes(spelling)) spellings.push(spelling);
    }
  }
  return spellings;
}
