/** A parsed query. Its text is folded, as that of the index is. */
import type { SafeRegex } from './regex.js';

/** What one dictionary entry must have, as in `<fällt,fallen.V+intr~refl:3e>`. */
export interface Mask {
  readonly form?: string;
  readonly lemma?: string;
  readonly codes: readonly string[];
  readonly excluded: readonly string[];
  /** Any one of these groups of letters. */
  readonly inflections: readonly string[];
}

/** A condition on one token. */
export type TokenTest =
  | { readonly kind: 'any' }
  /** By form or lemma. */
  | { readonly kind: 'word'; readonly text: string }
  /** `inPhrase` says that it is one of several words between the same quotes. */
  | { readonly kind: 'form'; readonly text: string; readonly inPhrase?: boolean }
  | { readonly kind: 'formPattern'; readonly regex: SafeRegex }
  | { readonly kind: 'tag'; readonly text: string }
  | { readonly kind: 'tagPattern'; readonly regex: SafeRegex; readonly text: string }
  | { readonly kind: 'mask'; readonly mask: Mask }
  /** `<DIC>` */
  | { readonly kind: 'known' }
  /** `<@ID>`: all tokens of a mention of this person, place or work. The id has no `#`. */
  | { readonly kind: 'mention'; readonly id: string }
  | { readonly kind: 'not'; readonly test: TokenTest }
  | { readonly kind: 'and' | 'or'; readonly tests: readonly TokenTest[] };

export interface Graph<Test> {
  readonly kind: 'graph';
  readonly nodes: readonly Pattern<Test>[];
  /** Indices into `nodes`. */
  readonly links: readonly (readonly [from: number, to: number])[];
  readonly start: number;
  readonly final: number;
}

/** A sequence of tokens, each described by a `Test`. */
export type Pattern<Test = TokenTest> =
  | { readonly kind: 'token'; readonly test: Test }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Pattern<Test>[] }
  | { readonly kind: 'repeat'; readonly part: Pattern<Test>; readonly min: number; readonly max: number }
  /** Matched, but not highlighted. */
  | { readonly kind: 'quiet'; readonly part: Pattern<Test> }
  | { readonly kind: 'anchor'; readonly at: 'start' | 'end' }
  | Graph<Test>;

export const holdsMention = (test: TokenTest): boolean =>
  test.kind === 'mention' || (test.kind === 'or' && test.tests.some(holdsMention));

export const token = <Test>(test: Test): Pattern<Test> => ({ kind: 'token', test });

export const sequence = <Test>(parts: readonly Pattern<Test>[]): Pattern<Test> =>
  parts.length === 1 ? parts[0] : { kind: 'sequence', parts };

export const choice = <Test>(parts: readonly Pattern<Test>[]): Pattern<Test> =>
  parts.length === 1 ? parts[0] : { kind: 'choice', parts };

export const repeat = <Test>(part: Pattern<Test>, min = 0, max = Infinity): Pattern<Test> => ({
  kind: 'repeat',
  part,
  min,
  max,
});
