/** Draws sentences from a corpus, and types them as a reader would: pasted, or half remembered. */
import { sampleOf } from '../../src/engine/report/order.js';

const isWord = (text) => /[\p{L}\p{N}]/u.test(text);
const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+(?:[-'’][\p{L}\p{N}]+)*/gu) ?? [];

/** Numbers below a bound, the same for a seed. */
export function randomBelow(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** The main reading, as a page shows it. */
export function textOf(index, sentence) {
  const { from, to } = index.positionsOf(sentence);
  const [types, flags] = [index.tokens.range(from, to), index.flags.range(from, to)];
  let text = '';
  for (let at = from, skipped = false; at < to; at++) {
    const isMain = (flags[at] & 3) === 0;
    const form = index.vocabulary.form(types[at]);
    if (isMain) text += flags[at] & 4 || (skipped && isWord(form)) ? ` ${form}` : form;
    skipped = !isMain;
  }
  return text.trim();
}

/** In lower case, without punctuation and a fifth of the words, with two neighbours swapped and one word wrong. */
function halfRemembered(text, below, wrongWord) {
  const words = wordsOf(text);
  for (let dropped = Math.round(words.length / 5); dropped > 0; dropped--) words.splice(below(words.length), 1);
  const at = below(words.length - 1);
  words.splice(at, 2, words[at + 1], words[at]);
  words[below(words.length)] = wrongWord;
  return words.join(' ');
}

/** `count` sentences of 10 to 25 words. The wrong word is that of a token drawn from the corpus. */
export function quotationsOf(index, count, seed = 1) {
  const below = randomBelow(seed);
  const drawn = sampleOf(Array(index.sentenceCount).keys(), 10 * count, seed).map((sentence) => ({
    sentence,
    pasted: textOf(index, sentence),
  }));
  const fitting = drawn.filter(({ pasted }) => wordsOf(pasted).length >= 10 && wordsOf(pasted).length <= 25);
  const anyWord = () => wordsOf(index.vocabulary.form(index.tokens.at(below(index.tokenCount))))[0] ?? anyWord();
  return sampleOf(fitting, count, seed).map((quotation) => ({
    ...quotation,
    remembered: halfRemembered(quotation.pasted, below, anyWord()),
  }));
}

/** Whether a hit's sentence is the one that was quoted, or repeats it word for word, so that nobody could tell which. */
export function isQuoted(index, { sentence, pasted }, found) {
  return found === sentence || wordsOf(textOf(index, found)).join() === wordsOf(pasted).join();
}

/** The first sentence of each of the first hits. */
export function firstSentences(corpus, query, max) {
  const search = corpus.search(query, { syntax: 'plain', max });
  return [...search.matches(), ...(search.near?.() ?? [])].map(({ sentence }) => sentence);
}

/** The quotations whose sentence is not among the first hits for their `pasted` or `remembered` text. */
export function missedOf(corpus, quotations, kind, max) {
  return quotations.filter(
    (quotation) =>
      !firstSentences(corpus, quotation[kind], max).some((found) => isQuoted(corpus.index, quotation, found)),
  );
}
