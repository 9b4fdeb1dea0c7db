/** Sets, maps and searches in the words that portable code has. */

/** Of items between spaces. */
export function setOf(items: string): Set<string> {
  const set = new Set<string>();
  for (const item of items.split(' ')) set.add(item);
  return set;
}

/** Of keys and values in turn, between spaces. */
export function mapOf(pairs: string): Map<string, string> {
  const items = pairs.split(' ');
  const map = new Map<string, string>();
  for (let at = 0; at < items.length; at += 2) map.set(items[at], items[at + 1]);
  return map;
}

export function valueIn(map: Map<string, string>, key: string): string | undefined {
  return map.has(key) ? (map.get(key) as string) : undefined;
}

export function firstOf<Item>(items: readonly Item[], test: (item: Item) => boolean): Item | undefined {
  for (const item of items) if (test(item)) return item;
  return undefined;
}
