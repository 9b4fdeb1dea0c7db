import { Column, type Integers } from '../index/column.js';
import type { Sections } from '../index/container.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Columns } from '../index/string-table.js';
import { plainSections, TABLES } from './sections.js';

const SOURCES = [
  ...[...TABLES, 'elements'].flatMap((name) => [`${name}.text`, `${name}.starts`]),
  ...['elements.from', 'elements.values', 'ambiguousLemmas', 'sentenceStarts', 'varied'],
];
const madeLate = new WeakMap<CorpusIndex, Sections>();

/** The sections for plain search. An index of format 1 lacks them, so they are made in memory, once. */
export function plainColumns(index: CorpusIndex): Columns {
  if (index.version > 1) return index.column;
  const sections =
    madeLate.get(index) ?? plainSections(Object.fromEntries(SOURCES.map((name) => [name, index.column(name).all()])));
  madeLate.set(index, sections);
  return <T extends Integers>(name: string) => new Column(sections[name] as T);
}
