import { basename } from 'node:path';
import { writeAtomically } from '../../base/files/atomic-file.js';
import { readBytes } from '../../base/files/text-file.js';
import { markerFor, type Stage } from '../../edition/xml/marker.js';
import { XmlWriter } from '../../edition/xml/writer.js';
import { stateOf } from '../state/file-state.js';
import { outputName, type Receipt, writeReceipt } from '../state/receipts.js';
import type { Recipe } from '../state/recipe.js';
import { inputsOf } from '../state/staleness.js';
import { OutputFile } from './output-file.js';
import { type OutputFolder, STATE } from './output-folder.js';

/** The normalized and the tagged file of one document, while they are being written. */
export class XmlOutputs {
  private readonly drafts = new Map<Stage, { file: OutputFile; writer: XmlWriter }>();

  constructor(
    private readonly out: OutputFolder,
    private readonly receipt: Receipt,
    private readonly warn: (message: string) => void,
  ) {}

  begin(stage: Stage): XmlWriter {
    const name = outputName(this.receipt, stage);
    this.out.checkFree(name, this.receipt[stage] !== undefined);
    const file = new OutputFile(this.out, name);
    const writer = new XmlWriter((bytes) => file.write(bytes));
    this.drafts.set(stage, { file, writer });
    writer.verbatim(markerFor(stage));
    return writer;
  }

  /** Puts the files in place, and enters them in the receipt, which the caller writes. */
  commit(recipe: Recipe): void {
    const { out, receipt, drafts } = this;
    for (const { writer } of drafts.values()) writer.flush();
    const digest = drafts.get('tagged')?.file.digest;
    if (digest && receipt.tagged?.inputs) {
      this.saveChanges(digest);
      // If we are killed from here on, no old receipt may vouch for a new file.
      writeReceipt(out, { ...receipt, tagged: { ...receipt.tagged, inputs: '' } });
    }
    receipt.asTagged = digest ?? receipt.asTagged;
    for (const [stage, { file }] of drafts)
      receipt[stage] = { ...file.commit(), inputs: inputsOf(stage, receipt, recipe) };
  }

  /** Harmless after `commit`. */
  discard(): void {
    for (const { file } of this.drafts.values()) file.discard();
  }

  /** Corrections by hand must not vanish when the file is tagged again. */
  private saveChanges(newDigest: string): void {
    const { out, receipt } = this;
    const path = out.path(outputName(receipt, 'tagged'));
    const digest = stateOf(path, receipt.tagged)?.digest;
    if (digest === undefined || digest === receipt.asTagged || digest === newDigest) return;
    const copy = out.path(STATE, 'changed', `${digest.slice(0, 8)}-${basename(path)}`);
    writeAtomically(copy, readBytes(path), out.scratch);
    this.warn(`${path} was changed after it was tagged. That version is now ${copy}`);
  }
}
