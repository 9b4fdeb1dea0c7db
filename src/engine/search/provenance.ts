/** Where a hit is from: its document, its page, its fields and its date. */
import type { Layer } from '../../base/text/fields.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { IndexedValue, Values } from '../index/fields.js';
import { type Mask, NOBODY, WitnessBits } from './testimony.js';
import type { Hit } from './types.js';

export type Provenance = Omit<Hit, 'left' | 'match' | 'right' | 'tokens' | 'reading' | 'fit'>;

const labelled = new WeakMap<Values, Hit['fields']>();

/** Hits of one stretch share the object, so it is frozen. */
function labelsOf(values: Values): Hit['fields'] {
  let labels = labelled.get(values);
  if (labels) return labels;
  const lists = Array.from(values, ([name, own]) => [name, Object.freeze(own.map(({ label }) => label))]);
  labels = Object.freeze(Object.fromEntries(lists) as Hit['fields']);
  labelled.set(values, labels);
  return labels;
}

function filledIn(template: string, parts: Readonly<Record<string, string | null>>): string {
  const escaped = (name: string): string => encodeURIComponent(parts[name] ?? '');
  return template
    .replace(/\{(anchor|page|citation)\}/g, (_, name: string) => escaped(name))
    .replaceAll('{document}', () =>
      escaped('document')
        .replaceAll('%2F', '/')
        .replace(/\.[^./]*$/, ''),
    )
    .replace(/#$/, '');
}

/**
 * `having` are the witnesses that have the hit, if not all do. `chosen` are those whose texts are searched:
 * the first of them that has the hit gives the page.
 */
export function provenanceOf(
  index: CorpusIndex,
  sentence: number,
  position: number,
  having?: Mask,
  chosen?: readonly IndexedValue[],
): Provenance {
  const document = index.documentOf(sentence);
  const values = index.fields.at(position);
  const has = (witness: string | IndexedValue): boolean =>
    having === undefined || (WitnessBits.of(index).bitOf(witness) & having) !== NOBODY;
  const listed = values.get('witness') ?? [];
  let fields = labelsOf(values);
  if (having !== undefined) fields = { ...fields, witness: listed.filter(has).map(({ label }) => label) };
  const page = index.pageOf(position, chosen && index.fields.witnessesAt(position, chosen).find(has));
  const layer = index.version === 1 ? null : ((fields.layer?.[0] ?? 'text') as Layer);
  const { date, period } = layer === 'commentary' ? { date: null, period: null } : index.datingOf(sentence);
  const [citation, anchor, link] = [
    index.citationOf(sentence),
    index.anchors.at(position) || null,
    index.links.at(position),
  ];
  const label = page?.label ?? null;
  return {
    file: document.file,
    sentence: citation,
    page: label,
    date,
    document: document.name,
    title: (values.size > 0 ? fields.title?.[0] : document.title) ?? null,
    author: (values.size > 0 ? fields.author?.[0] : document.author) ?? null,
    facsimile: page?.facsimile ?? null,
    sentenceNumber: sentence - document.firstSentence + 1,
    fields,
    layer,
    period,
    anchor,
    link: link ? filledIn(link, { anchor, page: label, citation, document: document.name }) : null,
  };
}
