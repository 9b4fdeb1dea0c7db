import '../../../src/api/host-morphology.js';
import { Corpus } from '../../../src/engine/corpus.js';
import { indexOf } from '../index/sentences.js';
import { shown } from '../search/concordance.js';

/** A corpus of one document, whose searches are plain. `find` gives each hit as its fit and its tokens. */
export function plainCorpus(sentences) {
  const corpus = new Corpus(indexOf([{ sentences }]));
  const search = (query, options = {}) => corpus.search(query, { syntax: 'plain', ...options });
  const hits = (query, options = {}) => [...search(query, options).hits()];
  const find = (query, options = {}) => hits(query, options).map((hit) => `${hit.fit}: ${shown(hit)}`);
  const matches = (query, options = {}) => hits(query, options).map(({ match }) => match);
  return { corpus, search, hits, find, matches };
}
