import type { Vocabulary } from '../index/vocabulary.js';
import { type Items, itemsOf, LEFT_OUT } from './items.js';

/** For each item, the `most` forms that it has most often. Forms that differ only in case are one example. */
export function commonestForms(
  vocabulary: Vocabulary,
  items: Items,
  typeCounts: Uint32Array,
  most: number,
): (item: number) => string[] {
  const forms = itemsOf(vocabulary, { punct: true });
  const counts = new Map<number, Map<number, number>>();
  typeCounts.forEach((count, type) => {
    const [item, form] = [items.ofType[type], forms.ofType[type]];
    if (count === 0 || item === LEFT_OUT) return;
    const ofItem = counts.get(item) ?? new Map<number, number>();
    counts.set(item, ofItem.set(form, (ofItem.get(form) ?? 0) + count));
  });
  return (item) => {
    const examples = new Map<string, string>();
    for (const [form] of [...(counts.get(item) ?? [])].sort((a, b) => b[1] - a[1])) {
      if (examples.size === most) break;
      const key = forms.names()[form].toLowerCase();
      if (!examples.has(key)) examples.set(key, forms.names()[form]);
    }
    return [...examples.values()];
  };
}
