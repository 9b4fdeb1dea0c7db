/** Divides a text by document, by year or by the values of a field. */
import { UsageError } from '../../base/errors.js';
import { IntegerList } from '../../base/integer-list.js';
import { once } from '../../base/once.js';
import { Column } from '../index/column.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { FieldFacts } from '../index/field-values.js';
import { witnessId } from '../index/fields.js';
import { requireCurrent } from '../index/format-1.js';
import { type Region, RegionBuilder } from '../index/region.js';
import type { Match } from '../search/types.js';
import { missingField } from '../search/where.js';
import { MainText } from './main-text.js';

export const UNDATED = 'undated';
/** The group of the text in which a field has no value. */
export const NO_VALUE = '(none)';

export interface Group {
  /** The document's name, the year, a label, `UNDATED` or `NO_VALUE`. */
  readonly name: string;
  /** Of a field's value that has one. */
  readonly id?: string;
  readonly text: MainText;
  /** For a witness, whose hits are not those of a region: the conditions that give them. */
  readonly where?: readonly string[];
}

type Part = Pick<Group, 'name' | 'id'> & { readonly region: Region };

function documentsOf({ documents }: CorpusIndex): Part[] {
  return documents.map(({ name, firstToken, tokenCount }) => {
    const region = new RegionBuilder();
    region.add(firstToken, firstToken + tokenCount);
    return { name, region: region.finish() };
  });
}

function yearsOf(index: CorpusIndex): Part[] {
  const years = new Map<string, RegionBuilder>();
  for (const { firstSentence, sentenceCount } of index.documents) {
    for (const { from, to } of index.datings.within({ from: firstSentence, to: firstSentence + sentenceCount })) {
      const name = /^-?\d+/.exec(index.dateOf(from) ?? '')?.[0] ?? UNDATED;
      if (!years.has(name)) years.set(name, new RegionBuilder());
      years.get(name)?.add(index.sentenceStarts.at(from), index.sentenceStarts.at(to));
    }
  }
  const rank = ({ name }: Part): number => (name === UNDATED ? Number.MAX_VALUE : Number(name));
  return Array.from(years, ([name, region]) => ({ name, region: region.finish() })).sort((a, b) => rank(a) - rank(b));
}

export function fieldNamed(index: CorpusIndex, name: string): FieldFacts {
  requireCurrent(index, 'fields');
  const field = index.fields.named(name);
  if (field) return field;
  throw new UsageError(missingField(index, name));
}

function valuesOf(index: CorpusIndex, name: string): Part[] {
  const [{ fields }, field] = [index, fieldNamed(index, name)];
  const parts = Array.from(fields.regionsOf(field), ([number, region]): Part => {
    const { label, id } = fields.value(number);
    return number === field.from ? { name: NO_VALUE, region } : { name: label, ...(id && { id }), region };
  });
  return parts[0]?.name === NO_VALUE ? [...parts.slice(1), parts[0]] : parts;
}

function ofWitness({ index, scope, selected }: MainText, { name, id = '', region }: Part): Group[] {
  const witness = witnessId({ id, label: name });
  if (selected.witnesses?.chosen?.some((one) => one.id === id && one.label === name) === false) return [];
  const others = (scope.where ?? []).filter((condition) => !/^\s*witness\s*=/.test(condition));
  const where = [...others, `witness=${witness.replaceAll('*', '\\*')}`];
  return [{ name, id: id || undefined, where, text: new MainText(index, { ...scope, where }).part(region) }];
}

/**
 * Those that hold some of the text. Documents come in corpus order, years ascending, values by their label, and text
 * without either last. A token with several values is in several groups.
 */
export function groupsOf(text: MainText, per: string): Group[] {
  const { index } = text;
  const parts = per === 'document' ? documentsOf(index) : per === 'year' ? yearsOf(index) : valuesOf(index, per);
  return parts
    .flatMap(({ region, ...names }) =>
      per === 'witness' && names.name !== NO_VALUE
        ? ofWitness(text, { ...names, region })
        : { ...names, text: text.part(region) },
    )
    .filter((group) => group.text.selected.base.length > 0);
}

/** Finds matches: under the text's own conditions, or under `where` in their place. */
export type Finder = (where?: readonly string[]) => Iterable<Match>;

/** Gives what `take` made of each match in a group. A match belongs where its first token is. */
export function matchesBy<T>(find: Finder, take: (match: Match) => T): (group: Group) => T[] {
  const sorted = (where?: readonly string[]): { starts: Column; taken: T[] } => {
    const [starts, taken] = [new IntegerList(), [] as T[]];
    let isOrdered = true;
    for (const match of find(where)) {
      isOrdered &&= starts.length === 0 || starts.values[starts.length - 1] <= match.first;
      starts.push(match.first);
      taken.push(take(match));
    }
    if (isOrdered) return { starts: new Column(starts.view()), taken };
    const order = [...taken.keys()].sort((a, b) => starts.values[a] - starts.values[b]);
    return { starts: new Column(starts.view().sort()), taken: order.map((at) => taken[at]) };
  };
  const shared = once(sorted);
  return ({ text, where }) => {
    const { starts, taken } = where ? sorted(where) : shared();
    const own: T[] = [];
    text.selected.base.each((from, to) => {
      for (let at = starts.rank(from), end = starts.rank(to); at < end; at++) own.push(taken[at]);
    });
    return own;
  };
}
