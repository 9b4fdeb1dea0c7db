import { OutputFile } from '../outputs/output-file.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { type FileState, stateOf } from './file-state.js';

/** An output that is made from the index: a dictionary, or the result of a saved query. */
export interface Derived extends FileState {
  readonly inputs: string;
  /** For a result: the subgraph files that its queries used. */
  readonly graphs?: readonly string[];
}

const RECORD = 'derived.json';

/** The record of the outputs that are made from the index, by their names in OUT. */
export class DerivedFiles {
  private readonly files: Map<string, Derived>;

  constructor(private readonly out: OutputFolder) {
    this.files = new Map(Object.entries(out.readRecord<Record<string, Derived>>(RECORD) ?? {}));
  }

  get names(): string[] {
    return [...this.files.keys()];
  }

  get(name: string): Derived | undefined {
    return this.files.get(name);
  }

  isCurrent(name: string, inputs: string): boolean {
    const known = this.files.get(name);
    const state = known?.inputs === inputs ? stateOf(this.out.path(name), known) : undefined;
    if (!known || state?.digest !== known.digest) return false;
    if (state !== known) this.set(name, { ...known, ...state });
    return true;
  }

  /** `fill` writes the content, and says what it was made from. */
  async write(name: string, fill: (file: OutputFile) => Promise<Pick<Derived, 'inputs' | 'graphs'>>): Promise<void> {
    this.out.checkFree(name, this.files.has(name));
    const file = new OutputFile(this.out, name);
    try {
      const madeFrom = await fill(file);
      this.set(name, { ...file.commit(), ...madeFrom });
    } finally {
      file.discard();
    }
  }

  set(name: string, derived: Derived): void {
    this.files.set(name, derived);
    this.save();
  }

  remove(name: string): void {
    this.out.remove(name);
    this.files.delete(name);
    this.save();
  }

  private save(): void {
    this.out.writeRecord(RECORD, Object.fromEntries(this.files));
  }
}
