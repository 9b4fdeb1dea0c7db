/** The split forms of particle verbs: `einfallen` as `fällt … ein`. */
import type { Resolver } from './resolver.js';
import { choice, type Pattern, repeat, sequence, type TokenTest, token } from './syntax.js';
import { CLOSES_CLAUSE, inContext, isEmpty, listed, once, type TypeSet } from './type-set.js';

/** Tags are those of STTS and of Universal Dependencies, which does not tell finite verbs from others. */
const FINITE = /^(?:V[VAM](?:FIN|IMP)|VERB|AUX)$/;
const PARTICLE = 'PTKVZ';
const SUBORDINATOR = /^(?:KOUS|KOUI|KOKOM|PREL.*|PW.*|SCONJ)$/;
/** What a particle is tagged as where the tag set has no tag for it. */
const PARTICLE_LIKE = /^(?:ADP|ADV|PART)$/;
const CLAUSE_MARKS = [',', ';', ':', '.', '!', '?'];

interface Split {
  readonly verb: TypeSet;
  readonly particle: TypeSet;
}

export class ParticleVerbs {
  private readonly finite = once(() => this.tagged(FINITE));

  /**
   * What can stand between a verb and its particle: no other finite verb or particle, and no comma, unless it opens
   * a subordinate clause that ends with its own verb.
   */
  private readonly middle = once((): Pattern<TypeSet> => {
    const { sets } = this.resolver;
    const comma = token(this.forms([',']));
    const word = token(sets.not(sets.or(this.finite(), this.tagged(/^PTKVZ$/), this.forms(CLAUSE_MARKS))));
    const opening = [comma, repeat(token(this.tagged(/^APPR$/)), 0, 1), token(this.tagged(SUBORDINATOR))];
    const clause = sequence([...opening, repeat(word), repeat(token(this.finite()), 0, 1)]);
    return { kind: 'quiet', part: repeat(choice([word, sequence([repeat(clause, 1), comma])])) };
  });

  constructor(private readonly resolver: Resolver) {}

  splitForms(test: TokenTest): Pattern<TypeSet>[] {
    return this.splitsOf(test).map(({ verb, particle }) => sequence([token(verb), this.middle(), token(particle)]));
  }

  /** What else a conjunction asks for, it asks of the verb. */
  private splitsOf(test: TokenTest): Split[] {
    if (test.kind === 'word') return this.splitsOfWord(test.text);
    if (!('tests' in test)) return [];
    return test.tests.flatMap((part) =>
      this.splitsOf(part).map(({ verb, particle }) => {
        if (test.kind === 'or') return { verb, particle };
        const others = test.tests.filter((other) => other !== part).map((other) => this.resolver.resolve(other));
        return { verb: this.resolver.sets.and(verb, ...others), particle };
      }),
    );
  }

  private splitsOfWord(word: string): Split[] {
    if (!/^\p{Ll}{4,40}n$/u.test(word)) return [];
    const { resolver } = this;
    const splits: Split[] = [];
    for (let length = 2; length <= word.length - 3; length++) {
      const particle = this.particle(word.slice(0, length));
      if (isEmpty(particle)) continue;
      // Some taggers give the verb the lemma of the whole.
      const lemmas = [
        resolver.resolve({ kind: 'word', text: word.slice(length) }),
        listed(resolver.vocabulary.typesOfLemma(word)),
      ];
      const verb = resolver.sets.and(resolver.sets.or(...lemmas), this.finite());
      if (!isEmpty(verb)) splits.push({ verb, particle });
    }
    return splits;
  }

  private particle(form: string): TypeSet {
    const { vocabulary, sets } = this.resolver;
    const types = vocabulary.typesOfForm(form);
    const tagged = listed(types.filter((type) => vocabulary.tag(type) === PARTICLE));
    const like = listed(types.filter((type) => PARTICLE_LIKE.test(vocabulary.tag(type))));
    const hasTag = vocabulary.tags.some(({ tag }) => tag === PARTICLE);
    return hasTag ? tagged : inContext(sets.or(tagged, like), CLOSES_CLAUSE);
  }

  private tagged(tags: RegExp): TypeSet {
    return this.resolver.sets.byTag((tag) => tags.test(tag));
  }

  private forms(forms: readonly string[]): TypeSet {
    return listed(forms.flatMap((form) => this.resolver.vocabulary.typesOfForm(form)));
  }
}
