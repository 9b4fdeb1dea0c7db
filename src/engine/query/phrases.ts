/** Entries of several words in the user's dictionary, which a pattern for one token matches as their sequence. */
import { addTo } from '../../base/add-to.js';
import { once } from '../../base/once.js';
import type { Phrase } from '../../language/dela/dictionary.js';
import { codesFit, entryFits } from './entries.js';
import type { Resolver } from './resolver.js';
import { type Pattern, sequence, type TokenTest, token } from './syntax.js';
import { isEmpty, type TypeSet } from './type-set.js';

/** Whether the entries of one form pass a test. A phrase has no tag. */
function passes(test: TokenTest, entries: readonly Phrase[]): boolean {
  const { form } = entries[0];
  switch (test.kind) {
    case 'any':
    case 'known':
      return true;
    case 'word':
      return form === test.text || entries.some(({ lemma }) => lemma === test.text);
    case 'form':
      return form === test.text;
    case 'formPattern':
      return test.regex.test(form);
    case 'mask':
      return entries.some((entry) => entryFits(test.mask, entry));
    case 'not':
      return !passes(test.test, entries);
    case 'and':
      return test.tests.every((part) => passes(part, entries));
    case 'or':
      return test.tests.some((part) => passes(part, entries));
    default:
      return false;
  }
}

/** The part of a test that asks the dictionary for something: `~<N>` and `/e/` alone find single tokens only. */
function askingPart(test: TokenTest): TokenTest | undefined {
  if (test.kind === 'word' || test.kind === 'mask' || test.kind === 'known') return test;
  if (!('tests' in test)) return undefined;
  const tests = test.tests.flatMap((part) => askingPart(part) ?? []);
  if (tests.length === 0) return undefined;
  return test.kind === 'or' ? { kind: 'or', tests } : { kind: 'and', tests: [{ kind: 'or', tests }, test] };
}

function byForm(phrases: readonly Phrase[]): Phrase[][] {
  const groups = new Map<string, Phrase[]>();
  for (const phrase of phrases) addTo(groups, phrase.form, phrase);
  return [...groups.values()];
}

export class Phrases {
  private readonly all = once(() => byForm(this.resolver.dictionary?.phrases() ?? []));
  private readonly openings = new Map<string, TypeSet>();

  constructor(private readonly resolver: Resolver) {}

  /** Only those whose words all occur in the corpus. */
  passing(test: TokenTest): Pattern<TypeSet>[] {
    const { dictionary } = this.resolver;
    const asking = dictionary && askingPart(test);
    if (!asking) return [];
    // The commonest case, a word with no entry of several words, is spared reading all phrases.
    const named =
      asking.kind === 'word' ? [...dictionary.byLemma(asking.text), ...dictionary.byForm(asking.text)] : undefined;
    if (named?.every(({ form }) => /^\p{L}+$/u.test(form))) return [];
    const forms =
      asking.kind === 'mask' ? byForm(dictionary.phrases((entry) => codesFit(asking.mask, entry))) : this.all();
    return forms.flatMap((entries) => {
      this.resolver.deadline.spend('tests' in asking ? asking.tests.length : 1);
      if (!passes(asking, entries)) return [];
      const [first, ...rest] = entries[0].tokens;
      const later = (text: string): TypeSet => this.resolver.resolve({ kind: 'form', text });
      if (rest.some((text) => isEmpty(later(text))) || isEmpty(this.opening(first))) return [];
      return [sequence([this.opening(first), ...rest.map(later)].map(token))];
    });
  }

  private opening(form: string): TypeSet {
    const set = this.openings.get(form) ?? this.resolver.entries.of([{ form }]);
    this.openings.set(form, set);
    return set;
  }
}
