/** What `text_author` and its kin ask about. */
import { UsageError } from '../../base/errors.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { requireCurrent } from '../index/format-1.js';
import { missingField } from '../search/where.js';
import { type Condition, type FieldCondition, MATCH } from './syntax.js';
import { matches } from './values.js';

/** What the export gives a `text`, for where there is no such field, as in an index of format 1. */
const OF_EXPORT: Readonly<Record<string, (index: CorpusIndex, sentence: number) => string | undefined>> = {
  author: (index, sentence) => index.documentOf(sentence).author,
  title: (index, sentence) => index.documentOf(sentence).title,
  date: (index, sentence) => index.dateOf(sentence),
  name: (index, sentence) => index.documentOf(sentence).name,
};

export class Fields {
  readonly warnings = new Set<string>();

  constructor(private readonly index: CorpusIndex) {}

  /** The same as conditions of the option `where`, if it can be said so. */
  asWhere(condition: Condition): string[] | undefined {
    if (condition.kind !== 'field' || condition.label !== MATCH) return undefined;
    const { fields } = this.index;
    const { field: name, value, negated } = condition;
    const field = fields.named(name);
    if (!field || value.text.trim() === '' || matches(value, '')) return undefined;
    const texts = fields
      .valuesOf(field)
      .flatMap(({ label, id }) => [label, id].find((text) => matches(value, text)) ?? []);
    // What nothing has is passed on too, for its warning.
    const given = texts.length > 0 ? [...new Set(texts)] : [value.text];
    return given.map((text) => `${name}${negated ? '!=' : '='}${text.replaceAll('*', '\\*')}`);
  }

  /** Whether the token at a position has the value, whatever `negated` says. Having none is having the empty one. */
  test({ field: name, value }: FieldCondition): (position: number) => boolean {
    const { index } = this;
    const { fields } = index;
    const field = fields.named(name);
    if (!field && Object.hasOwn(OF_EXPORT, name)) {
      return (position) => matches(value, OF_EXPORT[name](index, index.sentenceAt(position)) ?? '');
    }
    requireCurrent(index, 'fields');
    const orNone = matches(value, '');
    if (!field) {
      this.warnings.add(missingField(index, name));
      return () => orNone;
    }
    if (name === 'witness') {
      throw new UsageError('text_witness is supported only on its own, as in :: match.text_witness="A"');
    }
    const values = fields.valuesOf(field);
    const chosen = values.filter(({ label, id }) => matches(value, label) || (id !== '' && matches(value, id)));
    if (chosen.length === 0 && !orNone) this.warnings.add(`nothing has the ${name} ${value.text}`);
    const [having, any] = [fields.regionOf(field, chosen), orNone ? fields.regionOf(field, values) : undefined];
    return (position) => having.has(position) || any?.has(position) === false;
  }
}
