/** The little that a test may know of a token's neighbours. With variants, it is enough that one path has it. */

import type { Branches } from '../../base/text/document.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { PUNCTUATION } from '../query/mask.js';
import { closesClause, leadsClause, type Neighbour, type Surroundings } from '../query/particle-places.js';
import { CLOSES_CLAUSE, LEADS_CLAUSE, OPENS_SENTENCE } from '../query/type-set.js';
import { bitAt } from './bits.js';

const placeInClause = (around: Surroundings): number =>
  (closesClause(around) ? CLOSES_CLAUSE : 0) | (leadsClause(around) ? LEADS_CLAUSE : 0);

/** For each token, those that it can follow. */
function reversed(next: Branches['next']): number[][] {
  const previous: number[][] = next.map(() => []);
  for (const [token, steps] of next.entries()) for (const step of steps) previous[step]?.push(token);
  return previous;
}

export class Contexts {
  private readonly neighbours = new Map<number, Neighbour>();

  constructor(private readonly index: CorpusIndex) {}

  /** In a sentence without variants. */
  readonly plain = (position: number): number => {
    let first = position;
    while (!this.startsSentence(first) && this.at(first - 1).isPunctuation) first--;
    // The sentence is known to reach from `from` to `to`.
    let [from, to] = [position, position];
    const around: Surroundings = (offset) => {
      const wanted = position + offset;
      while (from > wanted && !this.startsSentence(from)) from--;
      while (to < wanted && !this.startsSentence(to + 1)) to++;
      return wanted >= from && wanted <= to ? this.at(wanted) : undefined;
    };
    return (this.startsSentence(first) ? OPENS_SENTENCE : 0) | placeInClause(around);
  };

  /** For the tokens of the sentence that starts at `from`. Paths are told apart only by the token's next neighbours. */
  along({ first, next }: Branches, from: number): (token: number) => number {
    let opening: Set<number> | undefined;
    let previous: number[][] | undefined;
    return (token) => {
      if (!opening) {
        opening = new Set(first);
        for (const at of opening) {
          if (at < next.length && this.at(from + at).isPunctuation) for (const step of next[at]) opening.add(step);
        }
      }
      previous ??= reversed(next);
      const links = previous;
      const between = (before: number, after: number): number =>
        placeInClause((offset) => {
          let at = offset === 0 ? token : offset < 0 ? before : after;
          for (let far = 1; far < Math.abs(offset) && next[at]; far++) at = (offset < 0 ? links : next)[at][0] ?? -1;
          return next[at] ? this.at(from + at) : undefined;
        });
      const befores = first.includes(token) ? [-1, ...links[token]] : links[token];
      let context = opening.has(token) ? OPENS_SENTENCE : 0;
      for (const before of befores) context |= between(before, next[token][0]);
      for (const after of next[token].slice(1)) context |= between(befores[0], after);
      return context;
    };
  }

  private startsSentence(position: number): boolean {
    return bitAt(this.index.sentenceBits.range(position >>> 5, (position >>> 5) + 1), position);
  }

  private at(position: number): Neighbour {
    const { vocabulary, tokens } = this.index;
    const type = tokens.at(position);
    let neighbour = this.neighbours.get(type);
    if (!neighbour) {
      const [form, tag] = [vocabulary.form(type), vocabulary.tag(type)];
      const lemma = (): string | undefined => vocabulary.lemma(type);
      neighbour = { form: form.toLowerCase(), lemma, tag, isPunctuation: PUNCTUATION.test(form) };
      this.neighbours.set(type, neighbour);
    }
    return neighbour;
  }
}
