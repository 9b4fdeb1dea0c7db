/** Signs that stand inside a word without ending it. */

/** `Leser:innen`, `Lehrer*in`, `Leser/-innen`, `Leser(innen)`, `jede*r`. */
const GENDER_ENDING =
  /(?<=\p{L}{3})(?:(?:[:*·]|\/-?)(?:[iI]nnen\p{Ll}*|in(?!\p{L}))|\(-?in(?:nen)?\)|(?<=e)[:*][nrs](?!\p{L}))/uy;
/** Letters that an editor supplies, in square or angle brackets: `Ge[sell]schaft`. A remark is no such thing. */
const SUPPLIED = /[[⟨〈](?!sic[\]⟩〉]|recte)\p{L}[\p{L}\p{M}]{0,40}[\]⟩〉]/uy;
/** What either starts with. */
const FIRST_SIGNS = ':*·/([⟨〈';
const BRACKETS = /[[\]⟨⟩〈〉]/g;

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Where the supplied letters end with which a word starts at `start`, as in `[Ge]sellschaft`; else `start`. */
export function suppliedStartEnd(chunk: string, start: number): number {
  const end = endOf(SUPPLIED, chunk, start);
  return end > start && /\p{Ll}/u.test(chunk[end] ?? '') ? end : start;
}

/** Where the supplied letters or the gender ending end that go on with a word at `at`; else `at`. */
export function innerSignsEnd(chunk: string, at: number): number {
  if (!FIRST_SIGNS.includes(chunk[at])) return at;
  const end = endOf(GENDER_ENDING, chunk, at);
  if (end > at || !/[\p{L}\p{M}]/u.test(chunk[at - 1])) return end;
  // A capital after a small letter starts another word: `Goethe[Weimar]`.
  return /^\p{Ll}.\p{Lu}/u.test(chunk.slice(at - 1, at + 2)) ? at : endOf(SUPPLIED, chunk, at);
}

/** A token as it is searched: without the brackets around supplied letters. */
export function withoutBrackets(token: string): string {
  if (token.length < 4) return token;
  for (let at = 0; at < token.length - 2; at++) {
    const code = token.charCodeAt(at);
    if (code === 91 || code === 0x27e8 || code === 0x3008)
      return token.includes('/') ? token : token.replace(BRACKETS, '');
  }
  return token;
}
