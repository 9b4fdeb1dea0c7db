const UNUSUAL = /[^ -~\u00a1-\u00ac\u00ae-\u017e\u2010-\u2027]/;

/**
 * The spelling under which text is tagged, indexed and searched: NFC, with long s as `s`, a superscript e as an
 * umlaut, typographic ligatures as their letters, no-break spaces as spaces, and no invisible characters.
 */
export function fold(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/ſ/g, 's')
    .replace(/([aouAOU])\u0364/g, '$1\u0308')
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
    .normalize('NFC');
}
