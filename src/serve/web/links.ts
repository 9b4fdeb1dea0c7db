import type { CorpusIndex } from '../../engine/index/corpus-index.js';

/** An address from the edition if a browser may be sent there, which takes http or https. */
export function webAddress(address: string | null | undefined): string | null {
  if (!address || !/^https?:\/\//i.test(address) || !URL.canParse(address)) return null;
  return new URL(address).href;
}

/** They all stand in one header. */
const MOST_HOSTS = 30;
/** A URL's host may hold `*`, `;` or `'`, which would mean something in a content security policy. */
const PLAIN_ORIGIN = /^https?:\/\/[a-z\d.-]+(?::\d+)?$/;

/** The origins of the edition's facsimiles, those with most pages first. */
export function imageHostsOf({ pages, turns }: CorpusIndex): string[] {
  const all = [
    ...Array.from({ length: pages.size }, (_, id) => pages.value(id)),
    ...Array.from({ length: turns.size }, (_, id) => turns.value(id).page),
  ];
  const counts = new Map<string, number>();
  for (const page of all) {
    const address = webAddress(page?.facsimile);
    const origin = address ? new URL(address).origin : '';
    if (PLAIN_ORIGIN.test(origin)) counts.set(origin, (counts.get(origin) ?? 0) + 1);
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_HOSTS)
    .map(([origin]) => origin);
}
