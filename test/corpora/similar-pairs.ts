/** The pairs of passages that share their wording, found by comparing all with all. */
import { Passages } from '../../src/engine/similar/passages.js';

function trigramsOf(text) {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return new Set(words.slice(2).map((word, at) => `${words[at]} ${words[at + 1]} ${word}`));
}

/** Pairs in different documents. `share` is of the trigrams that either has, and `part` of those of the shorter. */
export function pairsOf(index) {
  const passages = Passages.of(index);
  const all = Array.from({ length: passages.count }, (_, id) => ({
    name: passages.nameOf(id),
    document: index.documentOf(passages.firsts[id]).name,
    trigrams: trigramsOf(passages.textOf(id)),
  }));
  const holders = new Map();
  return all.flatMap((passage) => {
    const shared = new Map();
    for (const trigram of passage.trigrams) {
      if (!holders.has(trigram)) holders.set(trigram, []);
      for (const other of holders.get(trigram)) shared.set(other, (shared.get(other) ?? 0) + 1);
      holders.get(trigram).push(passage);
    }
    const others = [...shared].filter(([other]) => other.document !== passage.document);
    return others.map(([other, count]) => ({
      names: [other.name, passage.name],
      count,
      share: count / (passage.trigrams.size + other.trigrams.size - count),
      part: count / Math.min(passage.trigrams.size, other.trigrams.size),
    }));
  });
}

/** The pairs of which one does not have the other among its first five. */
export function unfoundOf(corpus, pairs) {
  const found = new Map();
  const finds = (to, other) => {
    if (!found.has(to)) found.set(to, corpus.similar({ to, max: 5 }));
    return found.get(to).some(({ passage }) => passage === other);
  };
  return pairs.filter(({ names: [a, b] }) => !finds(a, b) || !finds(b, a));
}
