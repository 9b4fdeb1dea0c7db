/**
 * The ledger has a line for each document that was found current, so that a run need not read thousands of receipts.
 * A line holds as long as the files keep their stamps, so losing the ledger, or a race for it, only costs time.
 */
import { attempt } from '../../base/files/file-errors.js';
import type { Fits } from '../../edition/corrections/corrector.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { digestOf, stampOf, statusOf } from './file-state.js';
import { type Document, pathOf, segmentKey } from './receipts.js';
import type { Recipe } from './recipe.js';
import type { Standing } from './staleness.js';
import { startStamping } from './stamping.js';

export interface Entry {
  readonly name: string;
  readonly stem: string;
  readonly id: string;
  /** That of its segment. Empty for a stale document, which is listed so that its outputs are found after a kill. */
  readonly key: string;
  /** The sum of the stamps of its source and outputs, or 0. */
  readonly stamps: number;
  /** As in its receipt's `corrections`. */
  readonly offered?: string;
  readonly fits?: Fits;
}

interface Stored {
  readonly recipe: string;
  /** A digest of the warnings about the whole corpus that were last given. */
  readonly remarks: string;
  readonly entries: readonly Entry[];
}

const LEDGER = 'ledger.json';

const recipeText = ({ norm, tagger, segment }: Recipe): string => `${norm} ${tagger} ${segment}`;

export function entryFor({ receipt, stale }: Standing): Entry {
  const { name, stem, source, norm, tagged, segment, corrections } = receipt;
  const entry = { name, stem, id: digestOf(stem), key: '', stamps: 0 };
  if (stale.length > 0) return entry;
  const stamps = [source, norm, tagged, segment].map((state) => state?.stamp ?? 0);
  return {
    ...entry,
    key: segmentKey(stem, segment?.inputs ?? ''),
    stamps: stamps.includes(0) ? 0 : stamps.reduce((sum, stamp) => sum + stamp),
    offered: corrections?.offered,
    fits: corrections?.fits,
  };
}

export class Ledger {
  /** By stem. */
  readonly entries = new Map<string, Entry>();
  private readonly stored: Stored | undefined;

  constructor(private readonly out: OutputFolder) {
    this.stored = out.readRecord<Stored>(LEDGER);
    for (const entry of this.stored?.entries ?? []) this.entries.set(entry.stem, entry);
  }

  get remarks(): string | undefined {
    return this.stored?.remarks;
  }

  /** Starts to look at the outputs. The function that it gives has the lines that hold for documents and their sources. */
  async check(): Promise<(documents: readonly Document[], recipe: Recipe) => (Entry | undefined)[]> {
    const stamped = [...this.entries.values()].filter(({ stamps }) => stamps > 0);
    const finish = await startStamping(this.out.root, stamped);
    return (documents, recipe) => {
      if (this.stored?.recipe !== recipeText(recipe)) return [];
      const sources = documents.map((document) => attempt(() => stampOf(statusOf(pathOf(document)))) ?? 0);
      const outputs = new Map(finish().map((sum, at) => [stamped[at], sum]));
      return documents.map(({ name, stem }, at) => {
        const entry = this.entries.get(stem);
        return entry?.name === name && entry.stamps === sources[at] + (outputs.get(entry) ?? Number.NaN)
          ? entry
          : undefined;
      });
    };
  }

  /** Whether it lacks a document, or so many lines are out of date that reading their receipts costs more than writing it. */
  isBehind(entries: readonly Entry[]): boolean {
    const others = entries.filter((entry) => entry !== this.entries.get(entry.stem));
    if (entries.length !== this.entries.size || others.some(({ stem }) => !this.entries.has(stem))) return true;
    return others.length > entries.length / 200;
  }

  write(recipe: Recipe, entries: readonly Entry[], remarks = this.remarks ?? ''): void {
    const stored: Stored = { recipe: recipeText(recipe), remarks, entries };
    attempt(() => this.out.writeRecord(LEDGER, stored));
  }
}
