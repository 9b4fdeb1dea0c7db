import { IS_QUOTE } from '../measures';
import { Analysis, analysisOf } from './analysis';
import { decode } from './decoder';
import { chooseLemma } from './lemma-choice';
import { first, Place, read } from './sentence';
import { END, endOfGroup, fetchWords, lookUp, Token, tokenAt } from './tokens';

let analysisCount = 0;

export function analysesNumbered(): i32 {
  return analysisCount;
}

function analysisAt(place: Place): Analysis {
  let candidate = place.word.first;
  while (i32(candidate.tag) !== place.tag) candidate = candidate.next;
  const analysis = analysisOf(place.word, candidate);
  return analysis.hasRival ? chooseLemma(analysis, place) : analysis;
}

/** Gives the first token of the next sentence. */
function tagSentence(start: Token, passes: i32): Token {
  read(start);
  decode(passes);
  let token = start;
  for (let place = first; token.length !== END; token = token.next) {
    const isQuote = (token.word.flags & IS_QUOTE) !== 0;
    token.analysis = isQuote ? analysisOf(token.word, token.word.first) : analysisAt(place);
    if (!isQuote) place = place.at(1);
  }
  return token.next;
}

/** Gives an analysis to the tokens of some whole sentences, whose words are known. Gives the token after them. */
export function tagGroup(start: Token, count: i32, passes: i32): Token {
  const end = endOfGroup(start, tokenAt(count));
  fetchWords(start, end);
  for (let token = start; token !== end; ) token = tagSentence(token, passes);
  return end;
}

/** Gives each of the first `count` tokens, which are whole sentences, the number of its analysis. */
export function tag(count: i32, passes: i32): void {
  lookUp(count);
  for (let token = tokenAt(0), end = token; token !== tokenAt(count); token = token.next) {
    if (token === end) end = tagGroup(token, count, passes);
    if (token.length === END) continue;
    if (token.analysis.number === 0) token.analysis.number = ++analysisCount;
    token.result = token.analysis.number;
  }
}
