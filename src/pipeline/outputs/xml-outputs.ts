/** Writes and removes normalized and tagged files. One that somebody changed is copied first. */
import { AtomicFile } from '../../base/files/atomic-file.js';
import { DIGEST_LENGTH, findMarker, markerFor, type Origin, type Stage } from '../../edition/xml/marker.js';
import { XmlWriter } from '../../edition/xml/writer.js';
import type { Say } from '../make/wording.js';
import { digestOf, headOf, newHash } from '../state/file-state.js';
import { outputName, type Product, type Receipt, receiptName, recordingsName } from '../state/receipts.js';
import { originText, sealedDigest, shortened, xmlStateOf } from '../state/seal.js';
import { commitStamped } from './output-file.js';
import { looksOwn, type OutputFolder, STATE } from './output-folder.js';

const BLANK = '0'.repeat(DIGEST_LENGTH);

/** A normalized or tagged file while it is being written. */
export class XmlDraft {
  readonly writer: XmlWriter;
  private readonly name: string;
  private readonly file: AtomicFile;
  private readonly body = newHash();
  private markerEnd = 0;

  constructor(
    private readonly out: OutputFolder,
    private readonly receipt: Receipt,
    private readonly stage: Stage,
  ) {
    this.name = outputName(receipt, stage);
    out.checkFree(this.name, receipt[stage] !== undefined);
    this.file = new AtomicFile(out.path(this.name), out.scratch);
    this.writer = new XmlWriter((bytes) => {
      if (this.markerEnd > 0) this.body.update(bytes);
      else this.markerEnd = bytes.length - 1;
      this.file.write(bytes);
    });
    this.writer.verbatim(markerFor(stage, { source: BLANK, settings: BLANK, corrections: BLANK }, BLANK));
    this.writer.flush();
  }

  /** Whether the file in its place is this very one with changes by hand. */
  wasEdited(origin: Origin): boolean {
    const { path } = this.file;
    if (!xmlStateOf(path, this.receipt[this.stage])?.isEdited) return false;
    return findMarker(headOf(path))?.seal === shortened(this.digest(origin));
  }

  /** Seals the file and puts it in place. */
  commit(origin: Origin, warn: Say): Product {
    const { file, stage } = this;
    const digest = this.digest(origin);
    const marker = markerFor(stage, origin, shortened(digest));
    file.write(marker, this.markerEnd - marker.length);
    if (xmlStateOf(file.path, this.receipt[stage])?.isEdited) this.out.keep(this.name, warn);
    return { digest, stamp: commitStamped(file), origin: originText(origin), inputs: originText(origin) };
  }

  /** Harmless after `commit`. */
  discard(): void {
    this.file.discard();
  }

  private digest(origin: Origin): string {
    this.writer.flush();
    return sealedDigest(origin, this.body.copy().digest('hex'));
  }
}

/** Removes a document's outputs, and then their receipt. Gives the number of XML files among them. */
export function removeOutputs(out: OutputFolder, receipt: Receipt, say: Say): number {
  let count = 0;
  for (const stage of ['norm', 'tagged'] as const) {
    const name = outputName(receipt, stage);
    const state = (receipt[stage] || looksOwn(out.path(name))) && xmlStateOf(out.path(name), receipt[stage]);
    if (!state) continue;
    if (state.isEdited) out.keep(name, say);
    out.remove(name);
    count++;
  }
  const record = `${STATE}/${receiptName(digestOf(receipt.stem))}`;
  for (const name of [outputName(receipt, 'segment'), recordingsName(receipt), record]) out.remove(name);
  return count;
}
