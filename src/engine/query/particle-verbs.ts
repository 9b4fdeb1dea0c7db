/** The split forms of particle verbs: `einfallen` as `fällt … ein`. */

import { once } from '../../base/once.js';
import { together } from '../remote/missing.js';
import { capitalised, uncapitalised } from './entries.js';
import { AMBIGUOUS, CLAUSE_MARKS, FINITE, QUOTES, SEPARABLE, SUBORDINATOR } from './particle-places.js';
import type { Resolver } from './resolver.js';
import { choice, type Pattern, repeat, sequence, type TokenTest, token } from './syntax.js';
import { CLOSES_CLAUSE, inContext, isEmpty, LEADS_CLAUSE, listed, type TypeSet } from './type-set.js';

/** Universal Dependencies has no tag for finite verbs, nor for particles. */
const MAYBE_FINITE = /^(?:V[VAM](?:FIN|IMP)|VERB|AUX)$/;
/** A finite form that looks like an infinitive or a participle is often tagged as one. */
const VERB = /^(?:V[VAM](?:FIN|IMP|INF|PP)|VERB|AUX)$/;
const PARTICLE = /^PTKVZ$/;
const NOT_IN_MIDDLE = /^(?:V[VAM](?:FIN|IMP)|VERB|AUX|PTKVZ|KOUS)$/;
/** These are often tagged as the start of a clause where they only compare. */
const COMPARISONS = ['als', 'wie'];
/** The verbs of clauses that are put into others without a conjunction: `Es kommt, glaube ich, darauf an`. */
const SAYING = 'sagen meinen glauben denken scheinen hoffen fürchten rufen fragen antworten erwidern bitten'.split(' ');

const IMPERATIVE_ENDINGS = ['', 'e', "'", '’', 't', 'et'];
const FINITE_ENDINGS = [...IMPERATIVE_ENDINGS, ...'st est n en te test ten tet ete etest eten etet'.split(' ')];

const optional = (part: Pattern<TypeSet>): Pattern<TypeSet> => repeat(part, 0, 1);
const inEitherCase = (form: string): string[] => [form, capitalised(form) ?? form];

/** The forms that a regular verb would have. */
function weakForms(infinitive: string, endings: readonly string[]): string[] {
  const stem = infinitive.replace(/e?n$/, '');
  const stems = new Set([stem, stem.replace(/ss$/, 'ß')]);
  return [...stems].flatMap((spelling) => endings.flatMap((ending) => inEitherCase(spelling + ending)));
}

interface Split {
  readonly verb: TypeSet;
  readonly particle: TypeSet;
}

export class ParticleVerbs {
  private readonly tagSets = new Map<string, TypeSet>();

  /**
   * What can stand between a verb and its particle: no other finite verb or particle, except in brackets, or between
   * commas in a subordinate clause or one such as `sagte er`.
   */
  private readonly middle = once((): Pattern<TypeSet> => {
    const { sets } = this.resolver;
    // Only sets that are listed depend on the context here, since that costs work for each type in them.
    const ambiguous = this.forms([...AMBIGUOUS]);
    const particle = inContext(ambiguous, CLOSES_CLAUSE);
    const preposition = token(sets.and(ambiguous, sets.not(particle)));
    const [quote, comparison] = [QUOTES, COMPARISONS].map((forms) => token(this.forms(forms)));
    const others = this.forms([...CLAUSE_MARKS, ...AMBIGUOUS, ...QUOTES]);
    const plain = token(sets.not(sets.or(this.tagged(NOT_IN_MIDDLE), others)));
    const unquoted = choice([plain, preposition, comparison]);
    const [comma, open, close] = [',', '(', ')'].map((form) => token(this.forms([form])));
    const aside = sequence([open, repeat(token(sets.not(this.forms(['(', ')'])))), close]);
    const parts = [unquoted, quote, aside, this.insertedClauses(comma, quote)];
    // Without tags for finite verbs, nothing tells an inserted phrase from the next clause.
    if (isEmpty(this.tagged(FINITE))) return { kind: 'quiet', part: repeat(choice(parts)) };
    // A quotation mark after a comma starts or resumes another's speech.
    const phrase = sequence([comma, unquoted]);
    // One verb can have two particles: `lief hinaus und auf ihn zu`.
    const earlier = choice([particle, this.tagged(PARTICLE)].map(token));
    const first = sequence([earlier, token(this.tagged(/^KON$/)), token(this.tagged(/^APPR(?:ART)?$/))]);
    const last = optional(sequence([unquoted, comma]));
    return { kind: 'quiet', part: sequence([repeat(choice([...parts, phrase, first])), last]) };
  });

  constructor(private readonly resolver: Resolver) {}

  splitForms(test: TokenTest): Pattern<TypeSet>[] {
    const splits = this.splitsOf(test).filter(({ verb, particle }) => !isEmpty(verb) && !isEmpty(particle));
    return splits.map(({ verb, particle }) => sequence([token(verb), this.middle(), token(particle)]));
  }

  /** From the comma before the first to that after the last. */
  private insertedClauses(comma: Pattern<TypeSet>, quote: Pattern<TypeSet>): Pattern<TypeSet> {
    const { sets, vocabulary } = this.resolver;
    const tag = (tags: RegExp): Pattern<TypeSet> => token(this.tagged(tags));
    const finite = this.tagged(MAYBE_FINITE);
    const word = token(sets.not(sets.or(finite, this.forms(CLAUSE_MARKS))));
    const clause = sequence([repeat(word), optional(sequence([token(finite), repeat(tag(/^V[VAM](?:INF|PP)$/))]))]);
    const joined = repeat(sequence([tag(/^KON$/), clause]));
    const subordinate = sequence([comma, optional(tag(/^APPR$/)), tag(SUBORDINATOR), clause, joined]);
    const saying = sets.and(finite, listed(SAYING.flatMap((lemma) => vocabulary.typesOfLemma(lemma))));
    const quoted = sequence([choice([sequence([quote, comma]), sequence([comma, quote])]), token(finite)]);
    const speaker = sequence([choice([quoted, sequence([comma, token(saying)])]), repeat(word, 1)]);
    return sequence([repeat(choice([subordinate, speaker]), 1), comma]);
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
    const lengths = Array.from({ length: word.length - 4 }, (_, at) => at + 2);
    return together(lengths, (length): Split[] => {
      const form = word.slice(0, length);
      const tokens = this.forms([form]);
      if (!SEPARABLE.has(form) && !tokens.list().some((type) => PARTICLE.test(resolver.vocabulary.tag(type))))
        return [];
      const base = word.slice(length);
      const verbs = sets.or(sets.and(this.verbsOf(form, base), this.tagged(VERB)), this.imperativesOf(base));
      return [{ verb: inContext(verbs, LEADS_CLAUSE), particle: inContext(tokens, CLOSES_CLAUSE) }];
    }).flat();
  }

  /** The tagger's lemma decides where it knew one, or `gehört … an` would be a form of `anhören` too. */
  private verbsOf(particle: string, base: string): TypeSet {
    const { vocabulary } = this.resolver;
    const byAnyLemma = [
      ...this.resolver.resolve({ kind: 'word', text: base }).list(),
      ...this.forms(weakForms(base, FINITE_ENDINGS)).list(),
    ];
    const unknown = byAnyLemma.filter((type) => vocabulary.type(type).guessed || vocabulary.lemma(type) === undefined);
    // Some taggers give the verb the lemma of the whole.
    const wholes = [particle + base, `${particle}+${base}`].flatMap((lemma) => vocabulary.typesOfLemma(lemma));
    const parted = wholes.filter((type) => !vocabulary.form(type).toLowerCase().startsWith(particle));
    return listed([...vocabulary.typesOfLemma(base), ...unknown, ...parted]);
  }

  /** The forms of the verb that can start a clause, where the tagger has taken them for no verb: `Pass auf!` */
  private imperativesOf(base: string): TypeSet {
    const { vocabulary } = this.resolver;
    const finite = vocabulary.typesOfLemma(base).filter((type) => FINITE.test(vocabulary.tag(type)));
    const known = finite.map((type) => vocabulary.form(type)).map((form) => uncapitalised(form) ?? form);
    const types = this.forms([...weakForms(base, IMPERATIVE_ENDINGS), ...known.flatMap(inEitherCase)]).list();
    return listed(types.filter((type) => !VERB.test(vocabulary.tag(type))));
  }

  /** The search starts from the verb or the particle, so listing the types of a tag would never pay. */
  private tagged(tags: RegExp): TypeSet {
    let set = this.tagSets.get(tags.source);
    if (!set) {
      set = this.resolver.sets.byTag((tag) => tags.test(tag));
      if (!isEmpty(set)) set = { ...set, cost: Infinity };
      this.tagSets.set(tags.source, set);
    }
    return set;
  }

  private forms(forms: readonly string[]): TypeSet {
    return listed(together(forms, (form) => this.resolver.vocabulary.typesOfForm(form)).flat());
  }
}
