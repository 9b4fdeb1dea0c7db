import { attempt } from '../../base/files/file-errors.js';
import type { Say } from '../make/wording.js';
import { OutputFile } from '../outputs/output-file.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { type FileState, stateOf } from './file-state.js';

/** An output that is made from the index: a dictionary, or the result of a saved query. */
export interface Derived extends FileState {
  readonly inputs: string;
  /** For a result: the subgraph files that its queries used. */
  readonly graphs?: readonly string[];
}

type Records = Record<string, Derived>;

const RECORD = 'derived.json';

/** Of the first release's record, only the digests count: they tell its files from ones that were changed. */
function upgraded(old: Partial<Records> = {}): [string, Derived][] {
  return Object.entries(old).flatMap(([name, derived]): [string, Derived][] =>
    typeof derived?.digest === 'string' ? [[name, { digest: derived.digest, stamp: 0, inputs: '' }]] : [],
  );
}

/** The record of the outputs that are made from the index, by their names in OUT. */
export class DerivedFiles {
  private files: Map<string, Derived>;

  /** `say` hears where a changed file was copied to. `isDry` leaves the record as it is. */
  constructor(
    private readonly out: OutputFolder,
    private readonly say: Say,
    private readonly isDry = false,
  ) {
    this.files = this.read();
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
    if (state !== known && !this.isDry) attempt(() => this.enter(name, { ...known, ...state }));
    return true;
  }

  /** `fill` writes the content, and says what it was made from. */
  async write(name: string, fill: (file: OutputFile) => Promise<Pick<Derived, 'inputs' | 'graphs'>>): Promise<void> {
    this.out.checkFree(name, this.files.has(name));
    const file = new OutputFile(this.out, name);
    try {
      const madeFrom = await fill(file);
      this.keepIfChanged(name, file.digest);
      this.enter(name, { ...file.commit(), ...madeFrom });
    } finally {
      file.discard();
    }
  }

  remove(name: string): void {
    this.keepIfChanged(name);
    this.out.remove(name);
    this.enter(name, undefined);
  }

  private keepIfChanged(name: string, newDigest?: string): void {
    const known = this.files.get(name);
    const digest = stateOf(this.out.path(name), known)?.digest;
    if (digest === undefined || digest === known?.digest || digest === newDigest) return;
    // Another run may have written it since the record was read.
    if (digest !== this.read().get(name)?.digest) this.out.keep(name, this.say);
  }

  private read(): Map<string, Derived> {
    const records = this.out.readRecord<Records>(RECORD);
    return new Map(records ? Object.entries(records) : upgraded(this.out.readOldRecord(RECORD)));
  }

  private enter(name: string, derived: Derived | undefined): void {
    this.files = this.read();
    if (derived) this.files.set(name, derived);
    else this.files.delete(name);
    this.out.writeRecord(RECORD, Object.fromEntries(this.files));
  }
}
