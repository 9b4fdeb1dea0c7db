/** Puts the documents' sentences, branches and runs in a row. */
import { DataError } from '../../base/errors.js';
import { Interner, stringSections, stringsOf } from './byte-strings.js';
import { IntegerList, type Integers, narrowed } from './column.js';
import type { Sections } from './container.js';
import type { StoredDocument } from './corpus-index.js';
import { RUN_NAMES, RUNS, type RunName } from './encoding.js';

/** Positions are signed 32-bit integers in the search's inner loops. */
const MAX_TOKENS = 1_000_000_000;

/** One document's share of the sections of a segment or an index. */
export interface DocumentSections {
  readonly key: string | undefined;
  readonly document: StoredDocument;
  readonly sections: Sections;
  /** The numbers that its first token, sentence and step of a branch have there. */
  readonly first: Readonly<Record<'token' | 'sentence' | 'branch', number>>;
}

class RunMerger {
  private readonly strings = new Interner();
  private readonly from = new IntegerList();
  private readonly values = new IntegerList();

  constructor(readonly name: RunName) {}

  add(sections: Sections, shift: number): void {
    this.from.append(sections[`${this.name}.from`], shift);
    const { bytes, starts } = stringsOf(sections, this.name);
    const ids: Integers = sections[`${this.name}.values`];
    for (let run = 0; run < ids.length; run++) {
      this.values.push(this.strings.intern(bytes, starts[ids[run]], starts[ids[run] + 1] - 1, 0));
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

export class SentenceMerger {
  tokenCount = 0;
  private readonly documents: StoredDocument[] = [];
  private readonly keys: (string | undefined)[] = [];
  private readonly runs = RUN_NAMES.map((name) => new RunMerger(name));
  private readonly starts = new IntegerList();
  private readonly paragraphs = new IntegerList();
  private readonly citationNumbers = new IntegerList();
  private readonly varied = new IntegerList();
  private readonly branchStarts = new IntegerList();
  private readonly branches = new IntegerList();

  add({ key, document, sections, first }: DocumentSections): void {
    const shift = { token: this.tokenCount - first.token, sentence: this.starts.length - first.sentence };
    this.documents.push(document);
    this.keys.push(key);
    for (const run of this.runs) run.add(sections, shift[RUNS[run.name]]);
    this.starts.append(sections.sentenceStarts, shift.token);
    this.paragraphs.append(sections.paragraphs);
    this.citationNumbers.append(sections.citationNumbers);
    this.varied.append(sections.varied, shift.sentence);
    this.branchStarts.append(sections.branchStarts, this.branches.length - first.branch);
    this.branches.append(sections.branches);
    this.tokenCount += document.tokenCount;
    if (this.tokenCount > MAX_TOKENS) {
      throw new DataError(`an index holds at most ${MAX_TOKENS} tokens`, { file: document.file });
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
    };
    return Object.assign(sections, ...this.runs.map((run) => run.sections()));
  }
}
