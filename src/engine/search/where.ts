/** Conditions on fields: `sender=Birk*`, `layer!=text`. */
import { DataError, UsageError } from '../../base/errors.js';
import { FIELDS } from '../../base/text/fields.js';
import { fold } from '../../base/text/fold.js';
import { collapseSpaces } from '../../base/text/spaces.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { IndexedValue } from '../index/fields.js';
import { requireCurrent } from '../index/format-1.js';
import { Region } from '../index/region.js';
import { suggestion } from '../query/nearest.js';

export interface Condition {
  readonly field: string;
  readonly isNegated: boolean;
  readonly value: string;
}

export function parseCondition(text: string): Condition {
  const [, field, sign, value] = /^\s*([^\s=!]+)\s*(!?=)\s*(\S.*)$/s.exec(text) ?? [];
  if (field === undefined)
    throw new UsageError(`${JSON.stringify(text)} is no condition; write FIELD=VALUE or FIELD!=VALUE`);
  return { field, isNegated: sign === '!=', value };
}

/** `*` stands for any characters, and `\*` for a star. No piece is searched twice, so no pattern can stall. */
function wildcardTest(pattern: string): (text: string) => boolean {
  const [first, ...rest] = pattern.split(/(?<!\\)\*/).map((piece) => piece.replaceAll('\\*', '*'));
  const last = rest.pop();
  if (last === undefined) return (text) => text === first;
  return (text) => {
    let end = text.startsWith(first) ? first.length : Infinity;
    for (const piece of rest) {
      const found = text.indexOf(piece, end);
      end = found < 0 || found < end ? Infinity : found + piece.length;
    }
    return end <= text.length - last.length && text.endsWith(last);
  };
}

export function missingField({ fields }: CorpusIndex, name: string): string {
  const isBuiltIn = (FIELDS as readonly string[]).includes(name);
  return `no document has the field ${name}${
    isBuiltIn
      ? ''
      : suggestion(
          name,
          fields.found.map((field) => field.name),
        )
  }`;
}

/** What the conditions on `witness` choose. */
export interface WitnessChoice {
  /** Only the texts of these are searched. */
  readonly chosen: readonly IndexedValue[] | undefined;
  /** What one of these has is no hit. */
  readonly excluded: readonly IndexedValue[];
}

export class Where {
  readonly warnings: string[] = [];
  /** The tokens that pass. Those of witnesses are all in whose text they are named. */
  readonly region: Region;
  witnesses: WitnessChoice | undefined;

  constructor(
    private readonly index: CorpusIndex,
    texts: readonly string[],
  ) {
    const conditions = texts.map(parseCondition);
    requireCurrent(index, 'fields');
    let region = Region.of([{ from: 0, to: index.tokenCount }]);
    for (const name of new Set(conditions.map(({ field }) => field))) {
      region = region.and(
        this.regionOf(
          name,
          conditions.filter(({ field }) => field === name),
        ),
      );
    }
    this.region = region;
  }

  private regionOf(name: string, conditions: readonly Condition[]): Region {
    const { index } = this;
    const { fields, tokenCount } = index;
    const field = fields.named(name);
    const [wanted, unwanted] = [false, true].map((negated) =>
      conditions.filter(({ isNegated }) => isNegated === negated),
    );
    const all = Region.of([{ from: 0, to: tokenCount }]);
    if (name === 'witness') this.checkWitnessesKnown();
    if (!field) {
      this.warnings.push(missingField(index, name));
      return wanted.length > 0 ? Region.of([]) : all;
    }
    const values = fields.valuesOf(field);
    const [chosen, excluded] = [wanted, unwanted].map((some) => some.flatMap((one) => this.valuesFor(one, values)));
    const having = wanted.length > 0 ? fields.regionOf(field, chosen) : all;
    if (name === 'witness') this.witnesses = { chosen: wanted.length > 0 ? chosen : undefined, excluded };
    if (excluded.length === 0) return having;
    const lacking = fields.regionOf(field, excluded).complement(tokenCount);
    return having.and(name === 'witness' ? lacking.or(this.whereWitnessesDiffer()) : lacking);
  }

  private valuesFor({ field, value }: Condition, values: readonly IndexedValue[]): IndexedValue[] {
    const [fitsLabel, fitsId] = [collapseSpaces(fold(value)), value.trim().replace(/^#/, '')].map(wildcardTest);
    const found = values.filter(({ id, label }) => fitsLabel(label) || (id !== '' && fitsId(id)));
    if (found.length > 0) return found;
    const lower = value.replaceAll('*', '').toLowerCase();
    const similar = values.filter(({ label }) => label.toLowerCase().includes(lower));
    const names =
      similar.length > 0 ? similar.map(({ label }) => label) : values.flatMap(({ id, label }) => [label, id]);
    this.warnings.push(`nothing has the ${field} ${value}${suggestion(value, names.filter(Boolean))}`);
    return found;
  }

  /** Whole sentences. */
  private whereWitnessesDiffer(): Region {
    const { index } = this;
    const differing = index.witnesses.where((witnesses) => witnesses !== undefined).ranges();
    const sentenceAt = (position: number): { from: number; to: number } =>
      index.positionsOf(index.sentenceAt(position));
    return Region.of(differing.map(({ from, to }) => ({ from: sentenceAt(from).from, to: sentenceAt(to - 1).to })));
  }

  private checkWitnessesKnown(): void {
    const outdated = this.index.documents.find(({ lacksWitnesses }) => lacksWitnesses);
    if (!outdated) return;
    const cause = 'an earlier release tagged this file without the witnesses of its readings; run `make index`';
    throw new DataError(cause, { file: outdated.file });
  }
}

/** The witnesses that all of several sets of conditions allow. */
export function commonChoice(wheres: readonly Where[]): WitnessChoice | undefined {
  const choices = wheres.flatMap(({ witnesses }) => witnesses ?? []);
  if (choices.length === 0) return undefined;
  const [first, ...others] = choices.flatMap(({ chosen }) => (chosen ? [chosen] : []));
  return {
    chosen: first?.filter(({ number }) => others.every((some) => some.some((one) => one.number === number))),
    excluded: choices.flatMap(({ excluded }) => excluded),
  };
}
