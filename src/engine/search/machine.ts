import { once } from '../../base/once.js';
import type { Branches } from '../../base/text/document.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Region } from '../index/region.js';
import type { Automaton } from '../query/automaton.js';
import type { Deadline } from '../query/deadline.js';
import type { TypeSet } from '../query/type-set.js';
import { Alphabet, NO_CLASS } from './alphabet.js';
import { Contexts } from './context.js';
import { Dfa } from './dfa.js';
import type { SentencePaths } from './paths.js';

/** A query's automaton at work on one index, with all that it learns as it goes. */
export class Machine {
  readonly contexts: Contexts;
  readonly alphabet = once(() => new Alphabet(this.automaton.tests, this.index.vocabulary, this.deadline));
  readonly forward = once(() => new Dfa(this.automaton, this.alphabet(), this.deadline));
  readonly backward = once(() => new Dfa(this.automaton.reversed(), this.alphabet(), this.deadline));

  constructor(
    readonly index: CorpusIndex,
    readonly automaton: Automaton<TypeSet>,
    /** The tokens that may be matched. */
    readonly region: Region | undefined,
    readonly deadline: Deadline,
  ) {
    this.contexts = new Contexts(index);
  }

  /** The class of each token on a way through a sentence. */
  classesAlong({ from, main, all }: SentencePaths, branches: Branches): (token: number) => number {
    const { region } = this;
    const alphabet = this.alphabet();
    const tokens = this.index.tokens.range(from, from + branches.next.length);
    const contextOf = this.contexts.along(branches === main ? main : all, from);
    return (token) =>
      region && !region.has(from + token)
        ? NO_CLASS
        : alphabet.placed(alphabet.classOf(tokens[from + token], contextOf, token), from + token);
  }
}
