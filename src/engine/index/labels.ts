/** Gives a value the label that the whole corpus has for its id. */
import type { RegisterEntry } from '../../base/text/fields.js';
import type { StoredValue } from './encoding.js';

/** Files name these as they like, so `#A` or `#anna` in two files need have nothing to do with each other. */
const LOCAL_FIELDS: ReadonlySet<string> = new Set(['speaker', 'hand', 'witness']);

const wordsOf = (label: string): string[] => label.toLowerCase().match(/[\p{L}\p{N}]{3,}/gu) ?? [];

/** Whether `other` may stand for a value. A mention can be worded in any way, and a sender or a place cannot. */
function mayReplace({ field, label, id }: StoredValue, other: string): boolean {
  if (LOCAL_FIELDS.has(field)) return false;
  if (field === 'mentions' || label === '' || label === id) return true;
  const words = wordsOf(other);
  return wordsOf(label).some((word) => words.includes(word));
}

/** The label of each id, or `null` where the entries disagree. */
function agreedLabels(entries: readonly RegisterEntry[]): Map<string, string | null> {
  const labels = new Map<string, string | null>();
  for (const { id, label } of entries) labels.set(id, labels.has(id) && labels.get(id) !== label ? null : label);
  return labels;
}

export class Labels {
  private readonly ofRegisters: Map<string, string | null>;
  /** From the lists that files keep for their own use. */
  private readonly ofTexts: Map<string, string | null>;
  private readonly commonest = new Map<string, { label: string; count: number }>();

  /** `uses` has each distinct value once, with the number of stretches that have it. */
  constructor(entries: readonly RegisterEntry[], uses: readonly { value: StoredValue; count: number }[]) {
    this.ofRegisters = agreedLabels(entries.filter(({ isUsed }) => !isUsed));
    this.ofTexts = agreedLabels(entries.filter(({ isUsed }) => isUsed));
    const counts = new Map<string, number>();
    for (const { value, count: own } of uses) {
      const { field, id, label } = value;
      if (id === '' || label === '' || LOCAL_FIELDS.has(field)) continue;
      const count = (counts.get(`${id} ${label}`) ?? 0) + own;
      counts.set(`${id} ${label}`, count);
      if (count > (this.commonest.get(id)?.count ?? 0)) this.commonest.set(id, { label, count });
    }
  }

  of(value: StoredValue): string {
    const { id, label, isListed } = value;
    if (id === '' || (isListed && label !== '')) return label;
    const others = [this.ofTexts.get(id), this.commonest.get(id)?.label];
    return this.ofRegisters.get(id) || others.find((other) => other && mayReplace(value, other)) || label || id;
  }
}
