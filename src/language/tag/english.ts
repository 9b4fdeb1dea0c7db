/** Tags English with wink-nlp, whose tags are the universal parts of speech (NOUN, VERB, PUNCT, …). */
import model from 'wink-eng-lite-web-model';
import winkNLP, { type ItsFunction, type WinkMethods } from 'wink-nlp';
import type { Analysis, Tagger, TagRequest } from './tagger.js';

const CLITIC = /^(?:n't|'(?:s|m|d|ll|re|ve))$/i;
const PLAIN = /^(?:[A-Za-z]{1,40}|\d{1,20}|[.,;:!?()"'&-])$/;
/** wink-nlp knows these only inside the contractions that it splits itself. */
const FULL_FORMS = new Map([
  ["n't", 'not'],
  ["'m", 'am'],
  ["'re", 'are'],
  ["'ve", 'have'],
  ["'ll", 'will'],
  ["'d", 'would'],
]);
const FULL_HOSTS = new Map([
  ['ca', 'can'],
  ['wo', 'will'],
  ['sha', 'shall'],
  ['ai', 'is'],
]);

const straight = (form: string): string => form.replace(/[‘’]/g, "'");

/**
 * What wink-nlp reads in place of the token at `at`. It tokenizes for itself, and by what it has seen before, so
 * it gets only words that it cannot split: for `well-known` the head `known`, for a sign or formula a plain one.
 */
function standIn(forms: readonly string[], at: number): string {
  const form = straight(forms[at]);
  const lower = form.toLowerCase();
  if (straight(forms[at + 1] ?? '').toLowerCase() === "n't") return FULL_HOSTS.get(lower) ?? headOf(form);
  if (CLITIC.test(form)) return FULL_FORMS.get(lower) ?? "'s";
  return headOf(form);
}

function headOf(form: string): string {
  if (PLAIN.test(form)) return form;
  if (!/[\p{L}\p{N}]/u.test(form)) return /^[“”„«»]$/.test(form) ? '"' : '-';
  if (!/\p{L}/u.test(form)) return '1';
  const letters = form
    .slice(form.slice(0, -1).lastIndexOf('-') + 1)
    .normalize('NFD')
    .replace(/[^A-Za-z]/g, '');
  return letters.slice(-40) || 'X';
}

function lemmaOf(form: string, word: string, lemma: string, tag: string): string {
  if (tag === 'PROPN' || !/\p{L}/u.test(form)) return form;
  if (form === word || CLITIC.test(straight(form)) || FULL_HOSTS.has(form.toLowerCase())) return lemma;
  return form.endsWith(`-${word}`) ? form.slice(0, -word.length).toLowerCase() + lemma : form.toLowerCase();
}

function tagSentence(nlp: WinkMethods, { forms, settled }: TagRequest): Analysis[] {
  const words = forms.map((_, at) => standIn(forms, at));
  const tokens = nlp
    .readDoc(
      words
        .map((word) => (word === "'s" ? word : ` ${word}`))
        .join('')
        .trim(),
    )
    .tokens();
  const [values, tags, lemmas] = [nlp.its.value, nlp.its.pos, nlp.its.lemma].map((property) =>
    tokens.out(property as ItsFunction<string>),
  );
  let next = 0;
  let covered = 0;
  let start = 0;
  return words.map((word, at) => {
    // The library's token that holds this word's first letter; it still splits a few words, such as `dont`.
    while (next < values.length - 1 && covered + values[next].length <= start) covered += values[next++].length;
    start += word.length;
    const tag = settled?.[at] ?? tags[next];
    const isWhole = values[next] === word && settled?.[at] === undefined;
    return { tag, lemma: isWhole ? lemmaOf(forms[at], word, lemmas[next], tag) : forms[at], guessed: false };
  });
}

/** The model is large, so all taggers of a process share it. */
let shared: WinkMethods | undefined;

export function openEnglishTagger(): Tagger {
  shared ??= winkNLP(model, ['pos']);
  const nlp = shared;
  return {
    tag: async (requests) => requests.map((request) => tagSentence(nlp, request)),
    close: async () => {},
  };
}
