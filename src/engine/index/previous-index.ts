/** The index that is about to be replaced, as a source of the documents that have not changed. */
import { parsedJson } from '../../base/bytes.js';
import { stringsOf } from './byte-strings.js';
import { Column, type Integers } from './column.js';
import { type ContainerReader, FORMAT_VERSION, type Sections } from './container.js';
import type { StoredDocument } from './corpus-index.js';
import { READING_MASK, RUN_NAMES, RUNS, TREE_NAMES } from './encoding.js';
import type { DocumentSections } from './merge-sentences.js';
import type { TypeTable } from './type-table.js';

/** Whether a merge reads this section of the previous index. */
const isReused = (name: string): boolean => !/^(?:tagBits\.\d+|sentenceBits|lemmaTypes)$/.test(name);

const parsed = <T>(section: Integers): T => parsedJson(section as Uint8Array);

export class PreviousIndex {
  private readonly untaken = new Map<
    string,
    { id: number; document: StoredDocument; token: number; sentence: number }
  >();

  constructor(readonly sections: Sections) {
    const keys = parsed<string[]>(sections.segmentKeys);
    let [token, sentence] = [0, 0];
    for (const [id, document] of parsed<StoredDocument[]>(sections.documents).entries()) {
      this.untaken.set(keys[id], { id, document, token, sentence });
      token += document.tokenCount;
      sentence += document.sentenceCount;
    }
  }

  /** The document that was merged under this key, if there was one. Its tokens are ids in `takenTypes`. */
  take(key: string): DocumentSections | undefined {
    const entry = this.untaken.get(key);
    if (!entry) return undefined;
    this.untaken.delete(key);
    const { id, document, token, sentence } = entry;
    const { sections } = this;
    const ranges = {
      token: [token, token + document.tokenCount],
      sentence: [sentence, sentence + document.sentenceCount],
    };
    const own: Record<string, Integers> = Object.create(sections);
    const cut = (names: readonly string[], [from, to]: readonly number[]): void => {
      for (const name of names) own[name] = sections[name].subarray(from, to);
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
      cut([`${tree}.parents`, `${tree}.values`], [firstNodes[id], firstNodes[id + 1]]);
      return firstNodes[id];
    });
    const first = { token, sentence, branch: steps[0], document: id, enclosures, settings, turns };
    return { key, document, sections: own, first };
  }

  /** All its types, with the counts that they have in the documents that were taken. */
  takenTypes(): TypeTable {
    const { sections } = this;
    const { tokens, flags, postingStarts } = sections;
    const mainCounts = new Uint32Array(sections.typeMainCounts);
    const counts = new Uint32Array(mainCounts.length);
    for (let type = 0; type < counts.length; type++) counts[type] = postingStarts[type + 1] - postingStarts[type];
    for (const { document, token } of this.untaken.values()) {
      for (let position = token; position < token + document.tokenCount; position++) {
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
export function previousIndexIn(reader: ContainerReader<unknown>, keys: readonly string[]): PreviousIndex | undefined {
  if (reader.version < FORMAT_VERSION) return undefined;
  const stored = new Set(parsed<string[]>(reader.column('segmentKeys').all()));
  if (!keys.some((key) => stored.has(key))) return undefined;
  return new PreviousIndex(reader.readAll(reader.names.filter(isReused)));
}
