/** The recordings of a document's portions, kept so that after a correction only the changed portions are tagged. */
import { readFileSync } from 'node:fs';
import { concatenated } from '../../base/bytes.js';
import { writeAtomically } from '../../base/files/atomic-file.js';
import { IntegerList } from '../../base/integer-list.js';
import type { WordTypes } from '../../base/text/word-types.js';
import type { Recording, RecordingStore } from '../../edition/annotate/recording.js';
import type { Element } from '../../edition/xml/events.js';
import { type Integers, narrowed } from '../../engine/index/column.js';
import { DamagedIndexError, encodeContainer, type Sections, viewContainer } from '../../engine/index/container.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { statusOf } from '../state/file-state.js';
import { type Document, recordingsName } from '../state/receipts.js';
import { leafSections, typesIn } from './stored-types.js';

/** A smaller source is tagged in no time. A larger one would need too much memory for its recordings. */
const [FEWEST_BYTES, MOST_BYTES] = [30_000, 30_000_000];

interface Facts {
  readonly recipe: string;
  /** For each portion: its key, its number of sentences, and where its steps, leaves and elements end. */
  readonly portions: [string, number, number, number, number][];
  readonly elements: string[];
}

class StoredRecordings {
  private readonly places: Map<string, number>;
  private readonly ids: Uint32Array;
  private readonly elements: Element[] = [];

  constructor(
    private readonly facts: Facts,
    private readonly sections: Sections,
    types: WordTypes,
  ) {
    this.places = new Map(facts.portions.map(([key], place) => [key, place]));
    this.ids = typesIn(sections, types);
  }

  get(key: string): Recording | undefined {
    const place = this.places.get(key);
    if (place === undefined) return undefined;
    const { portions } = this.facts;
    const share = (name: string, field: 2 | 3 | 4): Integers =>
      this.sections[name].subarray(place > 0 ? portions[place - 1][field] : 0, portions[place][field]);
    const [leaves, elements]: [number[], Element[]] = [[], []];
    for (const id of share('leaves', 3)) leaves.push((this.ids[id >> 1] << 1) | (id & 1));
    for (const id of share('elements', 4)) {
      this.elements[id] ??= JSON.parse(this.facts.elements[id]);
      elements.push(this.elements[id]);
    }
    return { steps: Array.from(share('steps', 2)), leaves, elements, sentenceCount: portions[place][1] };
  }
}

export class RecordingFile implements RecordingStore {
  private readonly facts: Facts;
  private readonly steps = new IntegerList();
  private readonly elements = new IntegerList();
  private readonly leaves = new IntegerList();
  private lastElement: Element | undefined;
  private stored: StoredRecordings | undefined;

  private constructor(
    private readonly path: string,
    private readonly scratch: string,
    private readonly types: WordTypes,
    recipe: string,
  ) {
    this.facts = { recipe, portions: [], elements: [] };
  }

  /**
   * Absent for a source of a size at which recordings do not pay. Those that are stored count only if they were made
   * under the same `recipe`, and not if `isForced`.
   */
  static open(
    out: OutputFolder,
    document: Document,
    types: WordTypes,
    size: number,
    recipe: string,
    isForced: boolean,
  ): RecordingFile | undefined {
    if (size < FEWEST_BYTES || size > MOST_BYTES) return undefined;
    const file = new RecordingFile(out.path(recordingsName(document)), out.scratch, types, recipe);
    if (!isForced) file.read();
    return file;
  }

  recall(key: string): Recording | undefined {
    return this.stored?.get(key);
  }

  keep(key: string, recording: Recording): void {
    const { steps, leaves, elements, facts } = this;
    steps.append(recording.steps);
    leaves.append(recording.leaves);
    for (const element of recording.elements) {
      // Nearly all are the one element of a plain sentence.
      if (element !== this.lastElement) facts.elements.push(JSON.stringify(element));
      this.lastElement = element;
      elements.push(facts.elements.length - 1);
    }
    facts.portions.push([key, recording.sentenceCount, steps.length, leaves.length, elements.length]);
  }

  /** Replaces the stored recordings with those that were kept. */
  commit(): void {
    const sections = {
      steps: narrowed(this.steps.view()),
      elements: narrowed(this.elements.view()),
      ...leafSections(this.types, this.leaves.view()),
    };
    writeAtomically(this.path, concatenated(encodeContainer('recordings', this.facts, sections)), this.scratch);
  }

  private read(): void {
    if (!statusOf(this.path)?.isFile()) return;
    try {
      const { facts, sections } = viewContainer<Facts>(readFileSync(this.path), 'recordings', this.path);
      if (facts.recipe === this.facts.recipe) this.stored = new StoredRecordings(facts, sections, this.types);
    } catch (error) {
      if (!(error instanceof DamagedIndexError)) throw error;
    }
  }
}
