import { matches, replaced } from './host.js';

/** What a pattern matches is replaced by a text, which may name its groups as `$1`. */
export interface Rewrite {
  readonly pattern: RegExp;
  readonly replacement: string;
}

export function rule(pattern: RegExp, replacement: string): Rewrite {
  return { pattern, replacement };
}

/** By each rule in turn. */
export function rewritten(word: string, rules: readonly Rewrite[]): string {
  let result = word;
  for (const each of rules) result = replaced(result, each.pattern, each.replacement);
  return result;
}

/** By the first rule that applies, if one does. */
export function rewrittenOnce(word: string, rules: readonly Rewrite[]): string {
  for (const each of rules) if (matches(word, each.pattern)) return replaced(word, each.pattern, each.replacement);
  return word;
}
