/** From the text of a query to an automaton over the types of one index. */

import type { GraphAccess } from '../../base/host.js';
import type { Dictionary } from '../../language/dela/dictionary.js';
import type { Vocabulary } from '../index/vocabulary.js';
import { together } from '../remote/missing.js';
import { AT_END, AT_START, type Automaton, buildAutomaton, FINAL, START } from './automaton.js';
import type { Deadline } from './deadline.js';
import { LIMITS } from './limits.js';
import { ParticleVerbs } from './particle-verbs.js';
import { Phrases } from './phrases.js';
import { QueryError } from './query-error.js';
import { Resolver } from './resolver.js';
import { splitText } from './split-text.js';
import { type ParsedQuery, parseWithGraphs } from './subgraphs.js';
import { choice, holdsMention, type Pattern, type TokenTest, token } from './syntax.js';
import type { TypeSet } from './type-set.js';

export interface SyntaxOptions {
  readonly wildcards?: boolean;
  readonly graphs?: GraphAccess | false;
}

interface CompileOptions extends SyntaxOptions {
  readonly dictionary?: Dictionary;
  /** What `<@ID>` matches, which the vocabulary does not know. */
  mention(id: string, warn: (message: string) => void): Pattern<TypeSet>;
}

export interface CompiledQuery {
  readonly automaton: Automaton<TypeSet>;
  readonly warnings: readonly string[];
  readonly graphFiles: readonly string[];
}

export function automatonOf<Test>(pattern: Pattern<Test>, text: string): Automaton<Test> {
  return buildAutomaton(pattern, () => {
    const reason = `written out with all its repetitions, a query may have at most ${LIMITS.size} parts`;
    throw new QueryError(reason, { source: { text }, position: Math.max(0, text.lastIndexOf('{')) });
  });
}

/** Throws the QueryError that a search would, as far as that can be known without an index. */
export function checkQuery(
  text: string,
  { wildcards = false, graphs = { folder: '.' } }: SyntaxOptions = {},
): ParsedQuery {
  const parsed = parseWithGraphs(text, wildcards, graphs);
  if (!automatonOf(parsed.pattern, text).closure([START], AT_START, AT_END).has(FINAL)) return parsed;
  const star = wildcards ? -1 : text.search(/(?<=[\p{L}\d])\*|(?<!\S)\*(?!\S)/u);
  const hint =
    star < 0 ? 'expected a pattern that needs a token' : 'with --wildcards, Kr* is a word that starts with Kr';
  throw new QueryError(`this query can match no token at all; ${hint}`, {
    source: { text },
    position: Math.max(0, star),
  });
}

export function expanded<From, To>(pattern: Pattern<From>, expand: (test: From) => Pattern<To>): Pattern<To> {
  if (pattern.kind === 'token') return expand(pattern.test);
  if (pattern.kind === 'anchor') return pattern;
  if (pattern.kind === 'graph') return { ...pattern, nodes: pattern.nodes.map((node) => expanded(node, expand)) };
  if ('part' in pattern) return { ...pattern, part: expanded(pattern.part, expand) };
  return { ...pattern, parts: together(pattern.parts, (part) => expanded(part, expand)) };
}

export function compileQuery(
  text: string,
  vocabulary: Vocabulary,
  options: CompileOptions,
  deadline: Deadline,
): CompiledQuery {
  const { pattern, graphFiles } = checkQuery(text, options);
  const resolver = new Resolver(vocabulary, options.dictionary, deadline);
  const [phrases, verbs] = [new Phrases(resolver), new ParticleVerbs(resolver)];
  const expand = (written: TokenTest): Pattern<TypeSet> => {
    if (written.kind === 'mention') return options.mention(written.id, (warning) => resolver.warnings.add(warning));
    if (written.kind === 'or' && holdsMention(written)) return choice(written.tests.map(expand));
    const test = resolver.meant(written);
    const several = [...phrases.passing(test), ...verbs.splitForms(test), ...splitText(resolver, test)];
    return choice([token(resolver.resolve(test)), ...several]);
  };
  const automaton = automatonOf(expanded(pattern, expand), text);
  return { automaton, warnings: [...resolver.warnings], graphFiles };
}
