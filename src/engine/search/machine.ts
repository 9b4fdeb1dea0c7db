import type { Branches } from '../../base/text/document.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Automaton } from '../query/automaton.js';
import type { Deadline } from '../query/deadline.js';
import { once, type TypeSet } from '../query/type-set.js';
import { Alphabet, NO_CLASS } from './alphabet.js';
import { Contexts } from './context.js';
import { Dfa } from './dfa.js';
import type { Within } from './within.js';

/** A query's automaton at work on one index, with all that it learns as it goes. */
export class Machine {
  readonly contexts: Contexts;
  readonly alphabet = once(() => new Alphabet(this.automaton.tests, this.index.vocabulary, this.deadline));
  readonly forward = once(() => new Dfa(this.automaton, this.alphabet(), this.deadline));
  readonly backward = once(() => new Dfa(this.automaton.reversed(), this.alphabet(), this.deadline));

  constructor(
    readonly index: CorpusIndex,
    readonly automaton: Automaton<TypeSet>,
    readonly within: Within | undefined,
    readonly deadline: Deadline,
  ) {
    this.contexts = new Contexts(index);
  }

  /** The class of each token of the sentence that starts at `from`. */
  classesAlong(branches: Branches, from: number): (token: number) => number {
    const { within } = this;
    const alphabet = this.alphabet();
    const tokens = this.index.tokens.range(from, from + branches.next.length);
    const contextOf = this.contexts.along(branches, from);
    return (token) =>
      within && !within.has(from + token) ? NO_CLASS : alphabet.classOf(tokens[from + token], contextOf, token);
  }
}
