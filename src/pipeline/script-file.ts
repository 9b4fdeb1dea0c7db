/** The scripts of a document's passages, kept so that after a correction only the changed passages are tagged. */
import { readFileSync } from 'node:fs';
import type { Script, ScriptStore } from '../annotate/script.js';
import { IntegerList, type Integers, narrowed } from '../index/column.js';
import { DamagedIndexError, joinedContainer, type Sections, viewContainer } from '../index/container.js';
import { writeAtomically } from '../io/atomic-file.js';
import type { Element } from '../xml/events.js';
import type { Leaf } from '../xml/leaf.js';
import { statusOf } from './file-state.js';
import { LeafTable, leavesIn } from './leaf-table.js';
import type { OutputFolder } from './output-folder.js';
import { type Document, scriptsName } from './receipts.js';

/** A smaller source is tagged in no time. A larger one would need too much memory for its scripts. */
const [FEWEST_BYTES, MOST_BYTES] = [30_000, 30_000_000];

interface Facts {
  readonly recipe: string;
  /** For each passage: its key, its number of sentences, and where its steps, leaves and elements end. */
  readonly passages: [string, number, number, number, number][];
  readonly elements: string[];
}

class StoredScripts {
  private readonly places: Map<string, number>;
  private readonly leaves: Leaf[];
  private readonly elements: Element[] = [];

  constructor(
    private readonly facts: Facts,
    private readonly sections: Sections,
  ) {
    this.places = new Map(facts.passages.map(([key], place) => [key, place]));
    this.leaves = leavesIn(sections);
  }

  get(key: string): Script | undefined {
    const place = this.places.get(key);
    if (place === undefined) return undefined;
    const { passages } = this.facts;
    const share = (name: string, field: 2 | 3 | 4): Integers =>
      this.sections[name].subarray(place > 0 ? passages[place - 1][field] : 0, passages[place][field]);
    const [leaves, elements]: [Leaf[], Element[]] = [[], []];
    for (const id of share('leaves', 3)) leaves.push(this.leaves[id]);
    for (const id of share('elements', 4)) {
      this.elements[id] ??= JSON.parse(this.facts.elements[id]);
      elements.push(this.elements[id]);
    }
    return { steps: Array.from(share('steps', 2)), leaves, elements, sentenceCount: passages[place][1] };
  }
}

export class ScriptFile implements ScriptStore {
  private readonly facts: Facts;
  private readonly steps = new IntegerList();
  private readonly elements = new IntegerList();
  private readonly leaves = new LeafTable();
  private lastElement: Element | undefined;
  private stored: StoredScripts | undefined;

  private constructor(
    private readonly path: string,
    private readonly scratch: string,
    recipe: string,
  ) {
    this.facts = { recipe, passages: [], elements: [] };
  }

  /**
   * Absent for a source of a size at which scripts do not pay. Those that are stored count only if they were made
   * under the same `recipe`, and not if `isForced`.
   */
  static open(
    out: OutputFolder,
    document: Document,
    size: number,
    recipe: string,
    isForced: boolean,
  ): ScriptFile | undefined {
    if (size < FEWEST_BYTES || size > MOST_BYTES) return undefined;
    const file = new ScriptFile(out.path(scriptsName(document)), out.scratch, recipe);
    if (!isForced) file.read();
    return file;
  }

  recall(key: string): Script | undefined {
    return this.stored?.get(key);
  }

  keep(key: string, script: Script): void {
    const { steps, leaves, elements, facts } = this;
    steps.append(script.steps);
    leaves.add(script.leaves);
    for (const element of script.elements) {
      // Nearly all are the one element of a plain sentence.
      if (element !== this.lastElement) facts.elements.push(JSON.stringify(element));
      this.lastElement = element;
      elements.push(facts.elements.length - 1);
    }
    facts.passages.push([key, script.sentenceCount, steps.length, leaves.ids.length, elements.length]);
  }

  /** Replaces the stored scripts with those that were kept. */
  commit(): void {
    const sections = {
      steps: narrowed(this.steps.view()),
      elements: narrowed(this.elements.view()),
      ...this.leaves.sections(),
    };
    writeAtomically(this.path, joinedContainer('scripts', this.facts, sections), this.scratch);
  }

  private read(): void {
    if (!statusOf(this.path)?.isFile()) return;
    try {
      const { facts, sections } = viewContainer<Facts>(readFileSync(this.path), 'scripts', this.path);
      if (facts.recipe === this.facts.recipe) this.stored = new StoredScripts(facts, sections);
    } catch (error) {
      if (!(error instanceof DamagedIndexError)) throw error;
    }
  }
}
