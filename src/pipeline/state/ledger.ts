/**
 * The ledger has a line for each document that was found current, so that a run need not read thousands of receipts.
 * A line holds as long as the files keep their stamps, so losing the ledger, or a race for it, only costs time.
 */
import { attempt } from '../../base/files/file-errors.js';
import type { Fits } from '../../edition/corrections/corrector.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { digestOf, stampOf, statusOf } from './file-state.js';
import { nameList, namesIn } from './name-list.js';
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
  /** The entries' fields, each as a list of names. */
  readonly lists: Readonly<Record<(typeof LISTED)[number], string>>;
  readonly stamps: readonly number[];
  /** By their places: the other fields of the entries that have them. */
  readonly corrected: Readonly<Record<number, Pick<Entry, 'offered' | 'fits'> | undefined>>;
}

const LISTED = ['name', 'stem', 'id', 'key'] as const;
const UNCORRECTED: Pick<Entry, 'offered' | 'fits'> = {};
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

function entriesIn({ lists, stamps, corrected }: Stored): Entry[] {
  const [names, stems, ids, keys] = LISTED.map((field) => namesIn(lists[field]));
  return stamps.map((sum, at) => {
    const { offered, fits } = corrected[at] ?? UNCORRECTED;
    return { name: names[at], stem: stems[at], id: ids[at], key: keys[at], stamps: sum, offered, fits };
  });
}

function storedForm(entries: readonly Entry[]): Pick<Stored, 'lists' | 'stamps' | 'corrected'> {
  const lists = LISTED.map((field) => [field, nameList(entries.map((entry) => entry[field]))]);
  const corrected = entries.flatMap(({ offered, fits }, at) => (offered ? [[at, { offered, fits }]] : []));
  return {
    lists: Object.fromEntries(lists),
    stamps: entries.map(({ stamps }) => stamps),
    corrected: Object.fromEntries(corrected),
  };
}

export class Ledger {
  readonly entries: readonly Entry[];
  /** In `entries`, by stem. */
  private readonly places = new Map<string, number>();
  private readonly stored: Stored | undefined;

  constructor(private readonly out: OutputFolder) {
    const stored = out.readRecord<Stored>(LEDGER);
    this.stored = stored?.lists && stored;
    this.entries = this.stored ? entriesIn(this.stored) : [];
    this.entries.forEach(({ stem }, at) => void this.places.set(stem, at));
  }

  get(stem: string): Entry | undefined {
    return this.entries[this.places.get(stem) ?? -1];
  }

  get remarks(): string | undefined {
    return this.stored?.remarks;
  }

  /** Starts to look at the outputs. The function that it gives has the lines that hold for documents and their sources. */
  async check(): Promise<(documents: readonly Document[], recipe: Recipe) => (Entry | undefined)[]> {
    const { entries } = this;
    const finish = await startStamping(this.out.root, entries);
    return (documents, recipe) => {
      if (this.stored?.recipe !== recipeText(recipe)) return [];
      const sources = documents.map((document) => attempt(() => stampOf(statusOf(pathOf(document)))) ?? 0);
      const outputs = finish();
      return documents.map(({ name, stem }, at) => {
        const place = this.places.get(stem) ?? -1;
        const entry = entries[place];
        return entry?.name === name && entry.stamps > 0 && entry.stamps === sources[at] + outputs[place]
          ? entry
          : undefined;
      });
    };
  }

  /** Whether it lacks a document, or so many lines are out of date that reading their receipts costs more than writing it. */
  isBehind(entries: readonly Entry[]): boolean {
    const others = entries.filter((entry, at) => entry !== this.entries[at]);
    if (entries.length !== this.entries.length || others.some(({ stem }) => !this.get(stem))) return true;
    return others.length > entries.length / 200;
  }

  write(recipe: Recipe, entries: readonly Entry[], remarks = this.remarks ?? ''): void {
    const stored: Stored = { recipe: recipeText(recipe), remarks, ...storedForm(entries) };
    attempt(() => this.out.writeRecord(LEDGER, stored));
  }
}
