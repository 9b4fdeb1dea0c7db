/** The index that is about to be replaced, as a source of the documents that have not changed. */
import { parsedJson } from '../../base/bytes.js';
import { once } from '../../base/once.js';
import { stringsOf } from './byte-strings.js';
import { Column, type Integers, startsOf } from './column.js';
import { type ContainerReader, FORMAT_VERSION, type Sections } from './container.js';
import type { IndexFacts, StoredDocument } from './corpus-index.js';
import { READING_MASK, RUN_NAMES, RUNS, TREE_NAMES } from './encoding.js';
import type { FieldFacts } from './field-values.js';
import type { DocumentSections } from './merge-sentences.js';
import type { TypeTable } from './type-table.js';

/** Whether a merge reads this section of the previous index. */
const isReused = (name: string): boolean => !/^(?:tagBits\.\d+|sentenceBits|lemmaTypes|segmentKeys)$/.test(name);

const parsed = <T>(section: Integers): T => parsedJson(section as Uint8Array);

export class PreviousIndex {
  private readonly documents: readonly StoredDocument[];
  /** For each document and for the end, the first token and the first sentence. */
  private readonly tokenStarts: Uint32Array;
  private readonly sentenceStarts: Uint32Array;
  /** The documents' numbers by their keys. */
  private readonly untaken = new Map<string | undefined, number>();

  constructor(
    readonly sections: Sections,
    readonly fields: readonly FieldFacts[],
    private readonly keys: readonly string[],
  ) {
    this.documents = parsed<StoredDocument[]>(sections.documents);
    this.tokenStarts = startsOf(new Uint32Array(this.documents.map(({ tokenCount }) => tokenCount)));
    this.sentenceStarts = startsOf(new Uint32Array(this.documents.map(({ sentenceCount }) => sentenceCount)));
    keys.forEach((key, id) => void this.untaken.set(key, id));
  }

  /**
   * The documents that were merged under the next keys, as long as they are neighbours here too. Absent if there is
   * none under the first key. Their tokens are ids in `takenTypes`.
   */
  take(keyAt: (ahead: number) => string | undefined): DocumentSections | undefined {
    const from = this.untaken.get(keyAt(0));
    if (from === undefined) return undefined;
    let to = from;
    while (this.untaken.get(keyAt(to - from)) === to) this.untaken.delete(this.keys[to++]);
    const { sections } = this;
    const ranges = {
      token: [this.tokenStarts[from], this.tokenStarts[to]],
      sentence: [this.sentenceStarts[from], this.sentenceStarts[to]],
    };
    const own: Record<string, Integers> = Object.create(sections);
    const cut = (names: readonly string[], [start, end]: readonly number[]): void => {
      for (const name of names) own[name] = sections[name].subarray(start, end);
    };
    const ranksIn = (name: string, range: readonly number[]): number[] =>
      range.map((value) => new Column(sections[name]).rank(value));
    cut(['sentenceStarts', 'paragraphs', 'citationNumbers'], ranges.sentence);
    const varied = ranksIn('varied', ranges.sentence);
    const steps = varied.map((rank) => sections.branchStarts[rank]);
    cut(['varied', 'branchStarts'], varied);
    cut(['branches'], steps);
    for (const run of RUN_NAMES) cut([`${run}.from`, `${run}.values`], ranksIn(`${run}.from`, ranges[RUNS[run]]));
    const [enclosures, settings, turns] = TREE_NAMES.map((tree) => {
      const firstNodes = sections[`${tree}.firstNodes`];
      cut([`${tree}.from`, `${tree}.nodes`], ranksIn(`${tree}.from`, ranges.token));
      cut([`${tree}.parents`, `${tree}.values`], [firstNodes[from], firstNodes[to]]);
      cut([`${tree}.firstNodes`], [from, to]);
      return firstNodes[from];
    });
    const [[token], [sentence]] = [ranges.token, ranges.sentence];
    const first = { token, sentence, branch: steps[0], document: from, enclosures, settings, turns };
    return { keys: this.keys.slice(from, to), documents: this.documents.slice(from, to), sections: own, first };
  }

  /** All its types, with the counts that they have in the documents that were taken. */
  takenTypes(): TypeTable {
    const { sections } = this;
    const { tokens, flags, postingStarts } = sections;
    const mainCounts = new Uint32Array(sections.typeMainCounts);
    const counts = new Uint32Array(mainCounts.length);
    for (let type = 0; type < counts.length; type++) counts[type] = postingStarts[type + 1] - postingStarts[type];
    for (const id of this.untaken.values()) {
      for (let position = this.tokenStarts[id]; position < this.tokenStarts[id + 1]; position++) {
        counts[tokens[position]]--;
        if ((flags[position] & READING_MASK) === 0) mainCounts[tokens[position]]--;
      }
    }
    return {
      forms: { strings: stringsOf(sections, 'forms'), ids: sections.typeForms as Uint32Array },
      lemmas: { strings: stringsOf(sections, 'lemmas'), ids: sections.typeLemmas as Uint32Array },
      norms: { strings: stringsOf(sections, 'norms'), ids: new Uint32Array(sections.typeNorms) },
      analyses: { strings: stringsOf(sections, 'analyses'), ids: new Uint32Array(sections.typeAnalyses) },
      counts,
      mainCounts,
    };
  }
}

/** Absent if the index is of an earlier format, or has none of the documents with these keys. */
export function previousIndexIn(
  reader: ContainerReader<IndexFacts>,
  keys: readonly string[],
): PreviousIndex | undefined {
  if (reader.version < FORMAT_VERSION) return undefined;
  const stored = parsed<string[]>(reader.column('segmentKeys').all());
  const known = once(() => new Set(stored));
  if (!keys.some((key, at) => key === stored[at]) && !keys.some((key) => known().has(key))) return undefined;
  return new PreviousIndex(reader.readAll(reader.names.filter(isReused)), reader.facts.fields ?? [], stored);
}
