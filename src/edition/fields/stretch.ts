import type { FieldValue, Period, Setting } from '../../base/text/fields.js';

export const keyOf = ({ id, label }: FieldValue): string => (id === undefined ? ` ${label}` : id);

function distinct(values: readonly FieldValue[]): readonly FieldValue[] {
  return values.length < 2 ? values : [...new Map(values.map((value) => [keyOf(value), value])).values()];
}

/** A setting while it is being filled in. */
export class Stretch implements Setting {
  readonly fields: Record<string, readonly FieldValue[]> = {};
  date: string | null | undefined;
  period: Period | null | undefined;
  link: string | undefined;
  /** What a profile has its sentences cited by. */
  siglum: string | undefined;
  /** It or a stretch inside it has a date of its own. */
  holdsDate = false;

  constructor(
    readonly parent: Stretch | undefined,
    /** The fields, and `date`, that a profile takes from places of its own and so not from the usual ones. */
    private readonly ruled: ReadonlySet<string> = parent?.ruled ?? new Set(),
  ) {}

  has(field: string): boolean {
    return Object.hasOwn(this.fields, field);
  }

  /** Its own values, or those that it inherits. */
  valuesOf(field: string): readonly FieldValue[] {
    return this.has(field) ? this.fields[field] : (this.parent?.valuesOf(field) ?? []);
  }

  /** Its own period, or the one that it inherits. */
  get periodInForce(): Period | null {
    return this.period === undefined ? (this.parent?.periodInForce ?? null) : this.period;
  }

  /** From the usual place. */
  set(field: string, values: readonly FieldValue[]): void {
    if (!this.ruled.has(field) && (values.length > 0 || this.parent)) this.fields[field] = distinct(values);
  }

  /** From any place. */
  add(field: string, values: readonly FieldValue[]): void {
    this.fields[field] = distinct(this.has(field) ? [...this.fields[field], ...values] : values);
  }

  setPeriod(period: Period | null, isRuled = false): void {
    if (this.ruled.has('date') !== isRuled) return;
    this.period = period;
    this.date = period && (period.from ?? period.to);
    for (let stretch: Stretch | undefined = this; period && stretch; stretch = stretch.parent) stretch.holdsDate = true;
  }
}
