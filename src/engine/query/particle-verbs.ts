/** The split forms of particle verbs: `einfallen` as `fällt … ein`. */
import prefixes from '../../language/morphology/verb-prefixes.json' with { type: 'json' };
import type { Resolver } from './resolver.js';
import { choice, type Pattern, repeat, sequence, type TokenTest, token } from './syntax.js';
import { CLOSES_CLAUSE, inContext, isEmpty, listed, NOTHING, once, type TypeSet } from './type-set.js';

const STTS_FINITE = /^V[VAM](?:FIN|IMP)$/;
/** Universal Dependencies has no tag for finite verbs, nor for particles. */
const UPOS_VERB = /^(?:VERB|AUX)$/;
const PARTICLE = /^PTKVZ$/;
const SUBORDINATOR = /^(?:KOUS|KOUI|KOKOM|PREL.*|PW.*|SCONJ)$/;
const CLAUSE_MARKS = [',', ';', ':', '.', '!', '?', '(', ')'];
const SEPARABLE = new Set(prefixes.separable.split(' '));
/** Also prepositions or articles, which taggers take for particles before a formula, a name or a gap in the text. */
const AMBIGUOUS = new Set('an auf aus bei durch ein mit nach statt über um unter vor wider zu'.split(' '));

interface Split {
  readonly verb: TypeSet;
  readonly particle: TypeSet;
}

export class ParticleVerbs {
  /**
   * What can stand between a verb and its particle: no other finite verb or particle, except in brackets or in a
   * subordinate clause between commas. Any other comma right after the verb shows that the verb ends its clause.
   */
  private readonly middle = once((): Pattern<TypeSet> => {
    const { sets } = this.resolver;
    const finite = sets.or(this.tagged(STTS_FINITE), this.tagged(UPOS_VERB));
    const mark = (form: string): Pattern<TypeSet> => token(this.forms([form]));
    const word = token(sets.not(sets.or(finite, this.tagged(PARTICLE), this.forms(CLAUSE_MARKS))));
    const optional = (set: TypeSet): Pattern<TypeSet> => repeat(token(set), 0, 1);
    const comma = mark(',');
    const opening = [comma, optional(this.tagged(/^APPR$/)), token(this.tagged(SUBORDINATOR))];
    const clauses = sequence([repeat(sequence([...opening, repeat(word), optional(finite)]), 1), comma]);
    const aside = sequence([mark('('), repeat(token(sets.not(this.forms(['(', ')'])))), mark(')')]);
    const part = choice([word, aside, clauses]);
    // Without tags for finite verbs, nothing tells an inserted phrase from the next clause.
    const insertion = isEmpty(this.tagged(STTS_FINITE)) ? [] : [sequence([word, comma])];
    return { kind: 'quiet', part: repeat(choice([part, ...insertion])) };
  });

  constructor(private readonly resolver: Resolver) {}

  splitForms(test: TokenTest): Pattern<TypeSet>[] {
    const splits = this.splitsOf(test).filter(({ verb, particle }) => !isEmpty(verb) && !isEmpty(particle));
    return splits.map(({ verb, particle }) => sequence([token(verb), this.middle(), token(particle)]));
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
    const { sets } = resolver;
    const splits: Split[] = [];
    for (let length = 2; length <= word.length - 3; length++) {
      const form = word.slice(0, length);
      const tokens = this.forms([form]);
      const tagged = listed(tokens.list().filter((type) => PARTICLE.test(resolver.vocabulary.tag(type))));
      if (isEmpty(tagged) && !SEPARABLE.has(form)) continue;
      const bases = this.verbsOf(form, word.slice(length));
      const verbs = (tags: RegExp): TypeSet => sets.and(bases, this.tagged(tags));
      splits.push(
        { verb: verbs(STTS_FINITE), particle: AMBIGUOUS.has(form) ? inContext(tagged, CLOSES_CLAUSE) : tagged },
        { verb: verbs(UPOS_VERB), particle: SEPARABLE.has(form) ? inContext(tokens, CLOSES_CLAUSE) : NOTHING },
      );
    }
    return splits;
  }

  /** The tagger's lemma decides where it knew one, or `gehört … an` would be a form of `anhören` too. */
  private verbsOf(particle: string, base: string): TypeSet {
    const { vocabulary } = this.resolver;
    const byAnyLemma = this.resolver.resolve({ kind: 'word', text: base }).list();
    const unknown = byAnyLemma.filter((type) => vocabulary.type(type).guessed || vocabulary.lemma(type) === undefined);
    // Some taggers give the verb the lemma of the whole.
    const wholes = [particle + base, `${particle}+${base}`].flatMap((lemma) => vocabulary.typesOfLemma(lemma));
    const parted = wholes.filter((type) => !vocabulary.form(type).toLowerCase().startsWith(particle));
    return listed([...vocabulary.typesOfLemma(base), ...unknown, ...parted]);
  }

  private tagged(tags: RegExp): TypeSet {
    return this.resolver.sets.byTag((tag) => tags.test(tag));
  }

  private forms(forms: readonly string[]): TypeSet {
    return listed(forms.flatMap((form) => this.resolver.vocabulary.typesOfForm(form)));
  }
}
