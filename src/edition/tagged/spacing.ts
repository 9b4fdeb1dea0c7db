import type { Token, TokenRun } from '../../base/text/document.js';
import { tokensIn } from '../../base/text/token-runs.js';

const CLINGS_LEFT = /^(?:[.,;:!?…)\]}]+|['’]\p{Ll}{1,3})$/u;
const CLINGS_RIGHT = /^[([{„‚]$/;
const QUOTE = /^["'«»“”‘’‹›]$/;

function isSpacedWithin(run: TokenRun): boolean {
  for (let at = run.from + 1; at < run.to; at++) if (run.ids[at] & 1) return true;
  return false;
}

/** Some tagged corpora have no white space at all between their tokens. */
export function lacksSpacing(parts: readonly (Token | TokenRun)[]): boolean {
  if (parts.some((part, at) => (at > 0 && part.spaceBefore) || ('ids' in part && isSpacedWithin(part)))) return false;
  const tokens = tokensIn(parts);
  return tokens.some(({ form }, at) => at > 0 && /^\p{L}/u.test(form) && /[\p{L},]$/u.test(tokens[at - 1].form));
}

/** Spaces tokens as a printer would. A quote closes where one is open, or after a stop or at the end. */
export function addSpacing(tokens: readonly { form: string; spaceBefore: boolean }[]): void {
  let isQuoteOpen = false;
  let clings = true;
  tokens.forEach((token, at) => {
    const { form } = token;
    const isQuote = form.length === 1 && QUOTE.test(form);
    const isAfterStop = form !== '»' && /^[.,!?]$/.test(tokens[at - 1]?.form ?? '');
    const closes = isQuote && (isQuoteOpen || isAfterStop || at === tokens.length - 1);
    token.spaceBefore = !clings && !closes && !CLINGS_LEFT.test(form);
    clings = (isQuote && !closes) || CLINGS_RIGHT.test(form);
    if (isQuote || form === '„') isQuoteOpen = !closes;
  });
}
