/** The part of a corpus that the filters choose. */
import type { CorpusIndex } from '../index/corpus-index.js';
import { type Region, RegionBuilder } from '../index/region.js';
import type { Range } from '../index/string-table.js';
import { regionWithin } from './elements.js';
import { sentencesOfDocuments, shareOf } from './scope.js';
import type { Scope } from './types.js';
import { commonChoice, Where, type WitnessChoice } from './where.js';

export type TokenFilters = Pick<Scope, 'where' | 'within' | 'outside'>;

export interface SelectedText {
  /** Those with a chosen token: ascending, and none of the ranges empty. */
  readonly sentences: readonly Range[];
  /** The chosen tokens. Absent where these are all tokens of `sentences`. */
  readonly region: Region | undefined;
  /** The chosen tokens in any case. `Scope.sentences` and `Scope.part` narrow only `sentences`. */
  readonly tokens: Region;
  /** The same before `within` and `outside`. Rates refer to these. */
  readonly base: Region;
  readonly witnesses: WitnessChoice | undefined;
  readonly warnings: readonly string[];
}

/** A page asks several questions with the same filters, and a reader keeps them from one search to the next. */
const REMEMBERED = 32;
const remembered = new WeakMap<CorpusIndex, Map<string, SelectedText>>();

export function tokensOf(index: CorpusIndex, sentences: readonly Range[]): Region {
  const { sentenceStarts, sentenceCount, tokenCount } = index;
  const tokens = new RegionBuilder();
  for (const { from, to } of sentences) {
    tokens.add(from === 0 ? 0 : sentenceStarts.at(from), to === sentenceCount ? tokenCount : sentenceStarts.at(to));
  }
  return tokens.finish();
}

/** The `sentences`, `region` and `tokens` of these tokens. */
export function textOf(index: CorpusIndex, tokens: Region): Pick<SelectedText, 'sentences' | 'region' | 'tokens'> {
  const { sentenceStarts } = index;
  const sentences = new RegionBuilder();
  let [isWhole, first] = [true, 0];
  tokens.each((from, to) => {
    first = sentenceStarts.rank(from + 1, first) - 1;
    const end = sentenceStarts.rank(to, first, Math.min(sentenceStarts.length, first + 1 + to - from));
    isWhole &&= sentenceStarts.at(first) === from && sentenceStarts.at(end) === to;
    sentences.add(first, end);
  });
  return { sentences: sentences.finish().ranges(), region: isWhole ? undefined : tokens, tokens };
}

const listOf = (given: string | readonly string[] | undefined): string[] => [given ?? []].flat().filter(Boolean);

function select(index: CorpusIndex, scope: Scope, further: readonly TokenFilters[]): SelectedText {
  const sentences = sentencesOfDocuments(index, scope);
  const ofDocuments = tokensOf(index, sentences);
  const filters = [scope, ...further];
  const conditions = filters.map(({ where }) => listOf(where)).filter((texts) => texts.length > 0);
  const wheres = conditions.map((texts) => new Where(index, texts));
  const warnings = wheres.flatMap((where) => where.warnings);
  const inside = (selector: string): Region => regionWithin(index, selector, (warning) => warnings.push(warning));
  const base = wheres.reduce((both, { region }) => both.and(region), ofDocuments);
  const tokens = [
    ...filters.flatMap(({ within }) => listOf(within)).map(inside),
    ...filters
      .flatMap(({ outside }) => listOf(outside))
      .map((selector) => inside(selector).complement(index.tokenCount)),
  ].reduce((both, region) => both.and(region), base);
  const text = tokens === ofDocuments ? { sentences, region: undefined, tokens } : textOf(index, tokens);
  return { ...text, base, witnesses: commonChoice(wheres), warnings };
}

/** Each of `further` must hold too, while the values of one field within one of them are alternatives. */
export function selectionOf(index: CorpusIndex, scope: Scope, further: readonly TokenFilters[] = []): SelectedText {
  const { doc, documents, from, to, where, within, outside } = scope;
  const key = JSON.stringify([doc, documents, from, to, where, within, outside, further]);
  const known = remembered.get(index) ?? new Map<string, SelectedText>();
  remembered.set(index, known);
  const selected = known.get(key) ?? select(index, scope, further);
  if (known.size >= REMEMBERED) known.clear();
  known.set(key, selected);
  return scope.sentences || scope.part ? { ...selected, sentences: shareOf(selected.sentences, scope) } : selected;
}
