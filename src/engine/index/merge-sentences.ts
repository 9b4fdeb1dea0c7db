/** Puts the documents' sentences, branches, runs and trees in a row. */
import { viewOf } from '../../base/bytes.js';
import { DataError } from '../../base/errors.js';
import { IntegerList } from '../../base/integer-list.js';
import { Interner, StringPacker } from '../../base/text/packed-strings.js';
import { stringSections, stringsOf } from './byte-strings.js';
import { type Integers, narrowed } from './column.js';
import type { Sections } from './container.js';
import type { StoredDocument } from './corpus-index.js';
import { RUN_NAMES, RUNS, type RunName, TREE_NAMES, type TreeName } from './encoding.js';

/** Positions are signed 32-bit integers in the search's inner loops. */
const MAX_TOKENS = 1_000_000_000;

/** A segment's sections, or the share of some neighbouring documents in those of an index. */
export interface DocumentSections {
  readonly keys: readonly (string | undefined)[];
  readonly documents: readonly StoredDocument[];
  readonly sections: Sections;
  /** The numbers that their first token, sentence, step of a branch, document and node of each tree have there. */
  readonly first: Readonly<Record<'token' | 'sentence' | 'branch' | 'document' | TreeName, number>>;
}

/** Gives the values their new ids, which `known` has plus one. Gives the first place whose value has none, or `to`. */
function renumberKnown(values: Uint32Array, from: number, to: number, known: Uint32Array): number {
  let at = from;
  for (; at < to && known[values[at]] > 0; at++) values[at] = known[values[at]] - 1;
  return at;
}

class RunMerger<Name extends string = RunName> {
  private readonly strings = new Interner();
  private readonly from = new IntegerList();
  protected readonly values = new IntegerList();
  /** The table of strings that was met last, and for each of them its id here plus one, once that is known. */
  private known: { bytes: Uint8Array; view: DataView; ids: Uint32Array } | undefined;

  constructor(readonly name: Name) {}

  add(sections: Sections, shift: number): void {
    this.from.append(sections[`${this.name}.from`], shift);
    const { bytes, starts } = stringsOf(sections, this.name);
    const ids: Integers = sections[`${this.name}.values`];
    if (this.known?.bytes !== bytes) this.known = { bytes, view: viewOf(bytes), ids: new Uint32Array(starts.length) };
    const { view, ids: known } = this.known;
    const first = this.values.length;
    this.values.append(ids);
    const { values, length } = this.values;
    for (let run = renumberKnown(values, first, length, known); run < length; ) {
      const id = values[run];
      known[id] = this.strings.intern(view, starts[id], starts[id + 1] - 1, 0) + 1;
      run = renumberKnown(values, run, length, known);
    }
  }

  sections(): Sections {
    return {
      [`${this.name}.from`]: this.from.view(),
      [`${this.name}.values`]: narrowed(this.values.view()),
      ...stringSections(this.name, this.strings.strings.packed()),
    };
  }
}

/** In a tree the strings belong to the nodes, and each run has a node. */
class TreeMerger extends RunMerger<TreeName> {
  private readonly nodes = new IntegerList();
  private readonly parents = new IntegerList();
  private readonly firstNodes = new IntegerList();

  addTree({ sections, first }: DocumentSections, shift: number): void {
    const nodeShift = this.values.length - first[this.name];
    this.firstNodes.append(sections[`${this.name}.firstNodes`] ?? [0], nodeShift);
    this.nodes.append(sections[`${this.name}.nodes`], nodeShift);
    this.parents.append(sections[`${this.name}.parents`]);
    this.add(sections, shift);
  }

  override sections(): Sections {
    this.firstNodes.push(this.values.length);
    return {
      ...super.sections(),
      [`${this.name}.nodes`]: narrowed(this.nodes.view()),
      [`${this.name}.parents`]: narrowed(this.parents.view()),
      [`${this.name}.firstNodes`]: this.firstNodes.view(),
    };
  }
}

export class SentenceMerger {
  tokenCount = 0;
  readonly documents: StoredDocument[] = [];
  private readonly keys: (string | undefined)[] = [];
  private readonly runs = RUN_NAMES.map((name) => new RunMerger(name));
  private readonly trees = TREE_NAMES.map((name) => new TreeMerger(name));
  private readonly registers = new StringPacker();
  private readonly starts = new IntegerList();
  private readonly paragraphs = new IntegerList();
  private readonly citationNumbers = new IntegerList();
  private readonly varied = new IntegerList();
  private readonly branchStarts = new IntegerList();
  private readonly branches = new IntegerList();

  add(share: DocumentSections): void {
    const { keys, documents, sections, first } = share;
    const shift = { token: this.tokenCount - first.token, sentence: this.starts.length - first.sentence };
    for (const key of keys) this.keys.push(key);
    for (const run of this.runs) run.add(sections, shift[RUNS[run.name]]);
    for (const tree of this.trees) tree.addTree(share, shift.token);
    this.registers.addRange(stringsOf(sections, 'registers'), first.document, first.document + documents.length);
    this.starts.append(sections.sentenceStarts, shift.token);
    this.paragraphs.append(sections.paragraphs);
    this.citationNumbers.append(sections.citationNumbers);
    this.varied.append(sections.varied, shift.sentence);
    this.branchStarts.append(sections.branchStarts, this.branches.length - first.branch);
    this.branches.append(sections.branches);
    for (const document of documents) {
      this.documents.push(document);
      this.tokenCount += document.tokenCount;
      if (this.tokenCount > MAX_TOKENS) {
        throw new DataError(`an index holds at most ${MAX_TOKENS} tokens`, { file: document.file });
      }
    }
  }

  finish(): Sections {
    this.starts.push(this.tokenCount);
    this.branchStarts.push(this.branches.length);
    const sentenceStarts = this.starts.view();
    const sentenceBits = new Uint32Array((this.tokenCount >>> 5) + 1);
    for (let at = 0; at < sentenceStarts.length; at++)
      sentenceBits[sentenceStarts[at] >>> 5] |= 1 << sentenceStarts[at];
    const sections = {
      documents: new TextEncoder().encode(JSON.stringify(this.documents)),
      segmentKeys: new TextEncoder().encode(JSON.stringify(this.keys)),
      sentenceStarts,
      sentenceBits,
      paragraphs: narrowed(this.paragraphs.view()),
      citationNumbers: narrowed(this.citationNumbers.view()),
      varied: this.varied.view(),
      branchStarts: this.branchStarts.view(),
      branches: narrowed(this.branches.view()),
      ...stringSections('registers', this.registers.packed()),
    };
    return Object.assign(sections, ...[...this.runs, ...this.trees].map((merger) => merger.sections()));
  }
}
