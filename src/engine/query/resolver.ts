/** Turns the conditions on one token into sets of types, and warns of tags and codes that nothing has. */

import { once } from '../../base/once.js';
import type { Dictionary } from '../../language/dela/dictionary.js';
import { isTreeTaggers } from '../../language/tag/treetagger/lemmas.js';
import { pennCodes } from '../../language/tag/treetagger/penn-tags.js';
import type { Vocabulary } from '../index/vocabulary.js';
import type { Deadline } from './deadline.js';
import { codesFit, entriesFitting, isCode, parseCodes } from './entries.js';
import { EntrySets } from './entry-sets.js';
import { byRegex } from './form-sets.js';
import { CLASS_NAMES } from './mask.js';
import { suggestion } from './nearest.js';
import { todaysLemmas, typesOfSpelling } from './spellings.js';
import type { Mask, TokenTest } from './syntax.js';
import { tagsNamed } from './tag-names.js';
import { byColumn, listed, NOTHING, SetAlgebra, type TypeSet } from './type-set.js';

export class Resolver {
  readonly warnings = new Set<string>();
  readonly sets: SetAlgebra;
  readonly entries: EntrySets;
  private readonly resolved = new Map<string, TypeSet>();

  /** For each of the vocabulary's analyses. */
  private readonly analyses = once(() =>
    Array.from({ length: this.vocabulary.analysisCount }, (_, id) => {
      const { tag, codes, guessed } = this.vocabulary.analysis(id);
      // An older index has no codes for these tags.
      return { guessed, entries: (codes.length > 0 ? codes : pennCodes(tag)).map(parseCodes) };
    }),
  );

  private readonly ownCodes = once(() => [
    ...new Set(this.analyses().flatMap(({ entries }) => entries.flatMap(({ codes }) => codes))),
  ]);

  private readonly knownCodes = once(() => [...this.ownCodes(), ...(this.dictionary?.codes() ?? [])]);

  constructor(
    readonly vocabulary: Vocabulary,
    readonly dictionary: Dictionary | undefined,
    readonly deadline: Deadline,
  ) {
    this.sets = new SetAlgebra(vocabulary);
    this.entries = new EntrySets(vocabulary, dictionary);
  }

  /** Equal tests give the same object. */
  resolve(test: TokenTest): TypeSet {
    const key = JSON.stringify(test);
    const set = this.resolved.get(key) ?? this.build(test);
    this.resolved.set(key, set);
    this.deadline.spend(test.kind === 'mask' ? 100_000 : 1000);
    return set;
  }

  /** As in Unitex, `<Haus>` is a lemma, since it is no code. */
  meant(test: TokenTest): TokenTest {
    if (test.kind === 'not') return { ...test, test: this.meant(test.test) };
    if ('tests' in test) return { ...test, tests: test.tests.map((part) => this.meant(part)) };
    if (test.kind !== 'mask' || test.mask.lemma !== undefined) return test;
    const [lemma = '', ...codes] = test.mask.codes;
    if (lemma.length < 2 || this.hasCode(lemma) || this.hasTag(lemma)) return test;
    const isLemma = this.typesOfLemma(lemma).length > 0 || this.dictionary?.byLemma(lemma).length;
    return isLemma ? { kind: 'mask', mask: { ...test.mask, lemma, codes } } : test;
  }

  /** In any of its spellings. */
  private typesOfLemma(lemma: string): number[] {
    const { vocabulary } = this;
    return [lemma, ...todaysLemmas(vocabulary, lemma)].flatMap((spelling) => vocabulary.typesOfLemma(spelling));
  }

  private build(test: TokenTest): TypeSet {
    const { vocabulary, sets } = this;
    switch (test.kind) {
      case 'any':
        return sets.not(NOTHING);
      case 'word': {
        // `die` is one form of `der`, also where TreeTagger has made it the lemma of all.
        const isRenamed = isTreeTaggers(test.text);
        const byLemma = this.typesOfLemma(test.text).filter((type) => !isRenamed || vocabulary.isOf(type, test.text));
        const own = listed([...typesOfSpelling(vocabulary, test.text), ...byLemma]);
        return this.dictionary ? sets.or(own, this.entries.of(this.dictionary.byLemma(test.text))) : own;
      }
      case 'form':
        return listed(typesOfSpelling(vocabulary, test.text));
      case 'formPattern':
        return byRegex(vocabulary, test.regex, this.deadline);
      case 'tag':
        return this.tagged(test.text, tagsNamed(test.text, this.hasTag(test.text)));
      case 'tagPattern':
        return this.tagged(test.text, (tag) => test.regex.test(tag));
      case 'mask':
        return this.masked(test.mask);
      case 'known': {
        const known = this.analyses().map(({ guessed, entries }) => !guessed && entries.length > 0);
        return sets.or(
          byColumn(vocabulary, 'typeAnalyses', known),
          this.entries.ofClass(
            () => true,
            (dictionary) => dictionary.entries(),
          ),
        );
      }
      case 'mention':
        throw new Error('a mention is no set of types');
      case 'not':
        return sets.not(this.resolve(test.test));
      default:
        return sets[test.kind](...test.tests.map((part) => this.resolve(part)));
    }
  }

  private tagged(text: string, fits: (tag: string) => boolean): TypeSet {
    const tags = this.vocabulary.tags.map(({ tag }) => tag);
    const set = this.sets.byTag(fits);
    if (set === NOTHING)
      this.warnings.add(`no token has the tag [${text}]${suggestion(text, tags, (tag) => `[${tag}]`)}`);
    return set;
  }

  private masked(mask: Mask): TypeSet {
    const { vocabulary, sets } = this;
    for (const code of [...mask.codes, ...mask.excluded]) this.checkCode(code);
    const asksForCodes = mask.codes.length + mask.excluded.length + mask.inflections.length > 0;
    const fitting = this.analyses().map(({ entries }) => !asksForCodes || entries.some((one) => codesFit(mask, one)));
    const own = [byColumn(vocabulary, 'typeAnalyses', fitting)];
    if (mask.lemma !== undefined) own.push(listed(this.typesOfLemma(mask.lemma)));
    if (mask.form !== undefined) own.push(this.entries.of([{ form: mask.form }]));
    const isClass = mask.lemma === undefined && mask.codes.every((code) => this.ownCodes().includes(code));
    const users =
      isClass && fitting.includes(true)
        ? this.entries.ofClass(
            (entry) => codesFit(mask, entry),
            (dictionary) => entriesFitting(dictionary, mask),
          )
        : this.entries.of(this.dictionary ? entriesFitting(this.dictionary, mask) : []);
    if (!fitting.includes(true)) this.checkInflections(mask);
    return sets.or(own.length === 1 ? own[0] : sets.and(...own), users);
  }

  private hasTag(name: string): boolean {
    return this.vocabulary.tags.some(({ tag }) => tag === name);
  }

  private hasCode(code: string): boolean {
    return this.ownCodes().includes(code) || this.knownCodes().some((written) => isCode(written, code));
  }

  private isInflection(letters: string): boolean {
    const mask = { codes: [], excluded: [], inflections: [letters] };
    const occurs = (): boolean => this.analyses().some(({ entries }) => entries.some((one) => codesFit(mask, one)));
    return /^[1-3a-z]$/.test(letters) || (new Set(letters).size === letters.length && occurs());
  }

  private checkCode(code: string): void {
    if (this.hasCode(code)) return;
    const hint = this.hasTag(code)
      ? `; did you mean the tag [${code}]?`
      : this.isInflection(code)
        ? `; did you mean <:${code}>?`
        : suggestion(code, [...this.knownCodes(), ...CLASS_NAMES], (name) => `<${name}>`);
    this.warnings.add(`no dictionary reading has the code <${code}>${hint}`);
  }

  private checkInflections(mask: Mask): void {
    if (mask.inflections.length === 0) return;
    const uninflected = { ...mask, inflections: [] };
    const own = this.analyses().flatMap(({ entries }) => entries.filter((one) => codesFit(uninflected, one)));
    const entries = [...own, ...(this.dictionary ? entriesFitting(this.dictionary, uninflected) : [])];
    if (entries.length === 0 || entries.some((one) => codesFit(mask, one))) return;
    const hint = suggestion(
      mask.inflections[0],
      new Set(entries.flatMap((one) => one.inflections)),
      (name) => `:${name}`,
    );
    this.warnings.add(`no such dictionary reading has the inflection :${mask.inflections.join(':')}${hint}`);
  }
}
