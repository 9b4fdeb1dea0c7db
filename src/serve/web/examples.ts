/** Example queries made from the corpus's own words, so that each has hits. */

import { NO_LEMMA } from '../../base/text/document.js';
import type { Corpus } from '../../engine/corpus.js';
import { collocations } from '../../engine/count/collocations.js';
import { frequencies } from '../../engine/count/frequencies.js';
import { itemsOfEntry } from '../../engine/count/ranking.js';
import type { Example, ExampleKind } from './answers.js';
import { formQuery } from './word-queries.js';

const TAG_SETS = [
  { noun: '[NN]', adjective: '[ADJA]', verb: '[VV*]' },
  { noun: '[NOUN]', adjective: '[ADJ]', verb: '[VERB]' },
];
/** Such a word needs no escape, and is more than an abbreviation. */
const PLAIN_WORD = /^\p{L}{4,}$/u;
/** The words come from the first sentences, which keeps a large corpus quick. */
const SENTENCES = { from: 0, to: 30_000 };

function commonest(corpus: Corpus, query: string, by: 'form' | 'lemma'): string[] {
  const { items, lists } = frequencies(corpus, { query, by, ngram: 1, sentences: SENTENCES, graphs: false });
  const [list] = lists;
  const words = Array.from(list.order.subarray(0, 50), (entry) => items.names()[itemsOfEntry(list, entry)[0]]);
  return words.filter((word) => word !== NO_LEMMA && PLAIN_WORD.test(word));
}

export function examplesFor(corpus: Corpus): Example[] {
  const countOf = (query: string): number => corpus.search(query, { wildcards: true, graphs: false }).count();
  const [tags] = [...TAG_SETS].sort((a, b) => countOf(b.noun) - countOf(a.noun));
  const nouns = commonest(corpus, tags.noun, 'lemma');
  const [noun, other = noun] = nouns.length > 0 ? nouns : commonest(corpus, '<MOT>', 'form');
  if (noun === undefined) return [];
  const form = commonest(corpus, noun, 'form').find((candidate) => candidate !== noun) ?? noun;
  const [verb] = commonest(corpus, tags.verb, 'lemma');
  const { rows } = collocations(corpus, noun, { by: 'lemma', left: 0, sentences: SENTENCES, graphs: false });
  const neighbour = rows.find(({ item }) => item !== noun && nouns.includes(item))?.item;
  const start = [...other].slice(0, 4).join('');
  const example = (kind: ExampleKind, query: string, ...words: (string | undefined)[]): Example[] =>
    words.includes(undefined) || countOf(query) === 0 ? [] : [{ kind, query, words: words as string[] }];
  return [
    ...example('lemma', noun, noun),
    ...example('form', formQuery(form), form),
    ...example('start', `${start}*`, start),
    ...example('end', '*ung', 'ung'),
    ...(other === noun ? [] : example('either', `${noun} / ${other}`, noun, other)),
    ...example('adjective', `${tags.adjective} ${noun}`, noun),
    ...example('any', `${noun} * ${tags.noun}`, noun),
    ...example('near', `${noun} * {0,8} ${neighbour}`, noun, neighbour),
    ...example('verb', `${verb} & ${tags.verb}`, verb),
  ];
}
