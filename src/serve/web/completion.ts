/** The words that start with what has been typed: the commonest lemmas, each with its forms. */

import { fold } from '../../base/text/fold.js';
import type { Corpus } from '../../engine/corpus.js';
import type { Vocabulary } from '../../engine/index/vocabulary.js';
import { lemmaCandidates } from '../../engine/index/vocabulary.js';
import { together } from '../../engine/remote/missing.js';
import type { Completion, CompletionAnswer } from './answers.js';
import { namesLike } from './names.js';
import type { Asked } from './parameters.js';
import { formQuery, wordQuery } from './word-queries.js';

const [LEMMAS, FORMS] = [6, 5];

/** The types whose form or lemma starts with the prefix, whatever the case of its first letter. */
function typesStartingWith(vocabulary: Vocabulary, prefix: string): Set<number> {
  const [first = '', ...rest] = prefix;
  const spellings = new Set([first.toLowerCase(), first.toUpperCase()].map((start) => start + rest.join('')));
  const byForm = (spelling: string): number[] => {
    const forms = vocabulary.forms.withPrefix(spelling);
    const [from, to] = together([forms.from, forms.to], (form) => vocabulary.formTypeStarts.at(form));
    return Array.from({ length: to - from }, (_, at) => from + at);
  };
  const byLemma = (spelling: string): number[] => {
    const { from, to } = vocabulary.lemmas.withPrefix(spelling);
    return together(new Array(to - from).keys(), (at) => [...vocabulary.typesOfLemmaId(from + at)]).flat();
  };
  return new Set(together(spellings, (spelling) => together([byForm, byLemma], (find) => find(spelling))).flat(2));
}

const commonest = (counts: Map<string, number>, most: number): string[] =>
  [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, most)
    .map(([text]) => text);

/** A form's count is that of all its tokens, so it stands only under the lemma that most of them have. */
function isUsualLemma(vocabulary: Vocabulary, form: string, lemma: string): boolean {
  const counts = new Map<string, number>();
  for (const type of vocabulary.typesOfForm(form)) {
    for (const own of lemmaCandidates(vocabulary.lemma(type) ?? form))
      counts.set(own, (counts.get(own) ?? 0) + vocabulary.count(type));
  }
  return counts.get(lemma) === Math.max(...counts.values());
}

export function answerCompletion(corpus: Corpus, asked: Asked<'complete'>): CompletionAnswer {
  const { vocabulary } = corpus.index;
  const prefix = fold(asked.prefix);
  const lemmas = new Map<string, number>();
  const forms = new Map<string, Map<string, number>>();
  const types = prefix === '' ? [] : typesStartingWith(vocabulary, prefix);
  together(['form', 'lemma', 'count'] as const, (part) => together(types, (type) => vocabulary[part](type)));
  const words = Array.from(types, (type) => ({
    form: vocabulary.form(type),
    lemma: vocabulary.lemma(type),
    count: vocabulary.count(type),
  }));
  for (const { form, lemma: candidates = form, count } of words) {
    for (const lemma of lemmaCandidates(candidates)) {
      const own = forms.get(lemma) ?? new Map<string, number>();
      forms.set(lemma, own.set(form, (own.get(form) ?? 0) + count));
      // A word that has been typed in full comes first.
      lemmas.set(lemma, lemma === prefix ? Infinity : (lemmas.get(lemma) ?? 0) + count);
    }
  }
  const names = asked.name === undefined ? undefined : namesLike(corpus.index, asked.name);
  const offered = commonest(lemmas, LEMMAS);
  if (asked.syntax === 'plain') {
    const countOf = (lemma: string): number =>
      [...(forms.get(lemma)?.values() ?? [])].reduce((sum, count) => sum + count);
    return { names, lemmas: offered.map((text) => ({ text, query: text, count: countOf(text), forms: [] })) };
  }
  const completion = (text: string, query: string): Completion => ({
    text,
    query,
    count: corpus.search(query, { graphs: false }).count(),
  });
  const formsOf = (lemma: string): string[] => {
    const all = commonest(forms.get(lemma) as Map<string, number>, Infinity);
    const isUsual = together(all, (form) => isUsualLemma(vocabulary, form, lemma));
    return all.filter((_, at) => isUsual[at]).slice(0, FORMS);
  };
  return {
    names,
    lemmas: together(offered, (lemma) => ({
      ...completion(lemma, wordQuery(lemma)),
      forms: together(formsOf(lemma), (form) => completion(form, formQuery(form))),
    })),
  };
}
