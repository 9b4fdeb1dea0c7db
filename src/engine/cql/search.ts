/** Compiles CQL to the automaton that the wf language has. What types do not decide is checked on its matches. */
import { UsageError } from '../../base/errors.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { AT_END, AT_START, FINAL, START } from '../query/automaton.js';
import { automatonOf, expanded } from '../query/compile.js';
import { Deadline } from '../query/deadline.js';
import { suggestion } from '../query/nearest.js';
import { QueryError } from '../query/query-error.js';
import { token } from '../query/syntax.js';
import type { Machine } from '../search/machine.js';
import { searchCompiled } from '../search/search.js';
import type { Match, Search, SearchOptions } from '../search/types.js';
import type { ReadingRules } from '../search/ways.js';
import { Attributes, isOfType } from './attributes.js';
import { Checks } from './checks.js';
import { Fields } from './fields.js';
import { LabelMatcher } from './matcher.js';
import { parseCql } from './parser.js';
import { Plan, type Step } from './plan.js';
import { type CqlQuery, type CqlToken, MATCH_END, OWN_LABELS } from './syntax.js';

export interface CqlSearch extends Search {
  /** Gives for a match the positions of the tokens that have this label. */
  slot(label: string): (match: Match) => number[];
}

export function checkCql(text: string): CqlQuery {
  const query = parseCql(text);
  if (!automatonOf(query.pattern, text).closure([START], AT_START, AT_END).has(FINAL)) return query;
  const reason = 'this query can match no token at all; expected a pattern that needs a token';
  throw new QueryError(reason, { source: { text }, position: 0 });
}

export function cqlSearch(index: CorpusIndex, text: string, options: SearchOptions = {}): CqlSearch {
  const query = checkCql(text);
  const deadline = new Deadline(options.deadline);
  const [attributes, fields] = [new Attributes(index.vocabulary, deadline), new Fields(index)];
  const checks = new Checks(index, attributes, fields);
  const wheres = query.constraints.map((condition) => fields.asWhere(condition));
  const constraints = query.constraints.flatMap((condition, at) => (wheres[at] ? [] : [checks.of(condition)]));
  const ending = constraints.reduce((bits, { labels }) => bits | labels, 0) & (1 << MATCH_END);
  const stepOf = ({ conditions, labels }: CqlToken): Step => {
    const sets = conditions.filter(isOfType).map((condition) => attributes.resolve(condition));
    return {
      ...(sets.length === 1 ? sets[0] : attributes.sets.and(...sets)),
      labels: labels | ending,
      checks: conditions.flatMap((condition) => (isOfType(condition) ? [] : [checks.of(condition)])),
    };
  };
  const automaton = automatonOf(
    expanded(query.pattern, (test) => token(stepOf(test))),
    text,
  );
  const isConstrained = constraints.length > 0 || automaton.tests.some((step) => step.checks.length > 0);
  const { match: strategy = 'longest' } = options;
  let matcher: LabelMatcher | undefined;
  const refine = (machine: Machine, rules: ReadingRules): LabelMatcher | undefined => {
    matcher = new LabelMatcher(machine, new Plan(automaton, constraints, query.labels.length), { ...rules, strategy });
    return isConstrained ? matcher : undefined;
  };
  const warnings = [...attributes.warnings, ...fields.warnings];
  const filters = [...query.regions, ...wheres.flatMap((where) => (where ? [{ where }] : []))];

  function slot(name: string): (match: Match) => number[] {
    const own = query.labels.slice(OWN_LABELS.length);
    if (!own.includes(name)) {
      throw new UsageError(`the query has no label ${name}${suggestion(name, own) || `; write it as in ${name}:[]`}`);
    }
    const bit = 1 << query.labels.indexOf(name);
    return (match) => {
      const { paths, tokens } = (matcher as LabelMatcher).trace(match);
      return tokens.flatMap(({ token, labels }) => (labels & bit ? [paths.from + token] : []));
    };
  }

  return {
    ...searchCompiled(index, { automaton, warnings, graphFiles: [], filters, refine }, options, deadline),
    slot,
  };
}
