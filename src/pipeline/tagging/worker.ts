import { DataError } from '../../base/errors.js';
import { ProvenanceWriter, type TaggerRecord } from '../../edition/annotate/provenance.js';
import { TaggedReader } from '../../edition/tagged/tagged-reader.js';
import { BothTaggedSinks } from '../../edition/xml/tagged-sink.js';
import type { Say } from '../make/wording.js';
import { OutputFolder } from '../outputs/output-folder.js';
import { XmlDraft } from '../outputs/xml-outputs.js';
import { type Document, outputName, type Receipt, readReceipt, type Stage, writeReceipt } from '../state/receipts.js';
import { originText } from '../state/seal.js';
import { originOf, sizeOf } from '../state/staleness.js';
import { Converter } from './converter.js';
import { RecordingFile } from './recording-file.js';
import type { Run } from './runs.js';
import { indexTaggedFile, type MadeFrom, SegmentWriter } from './segments.js';
import { warningsOn } from './summary.js';

/** Brings documents up to date, one after the other. */
export class Worker {
  private constructor(
    private readonly out: OutputFolder,
    private readonly converter: Converter,
    private readonly isForced: boolean,
    private readonly warn: Say,
  ) {}

  /** `isForced` has it tag unchanged portions too, and lets no change by hand stand. */
  static async open({ settings, recipe, lines, isForced }: Omit<Run, 'id' | 'batches'>, warn: Say): Promise<Worker> {
    return new Worker(new OutputFolder(settings.out), await Converter.open(settings, recipe, lines), isForced, warn);
  }

  /** Makes the outputs of the given stages, and says in a line what it did. */
  async update(document: Document, stale: readonly Stage[]): Promise<string> {
    const { name, stem, isSingle, source } = document;
    const receipt: Receipt = { ...readReceipt(this.out, stem), name, stem, isSingle };
    const isToBeIndexed = stale.includes('segment') && !stale.includes('tagged');
    const isIndexed = isToBeIndexed && (await this.tryIndexing(receipt, receipt.tagged));
    const isTagged = stale.includes('tagged') || (isToBeIndexed && !isIndexed);
    const norm = stale.includes('norm') ? new XmlDraft(this.out, receipt, 'norm') : undefined;
    try {
      if (isTagged) await this.tag(document, receipt, norm, !isToBeIndexed && !this.isForced);
      else if (norm) await this.converter.normalize(document, receipt, norm.writer);
      if (norm) receipt.norm = norm.commit(originOf('norm', receipt, this.converter.recipe), this.warn);
    } finally {
      norm?.discard();
    }
    writeReceipt(this.out, receipt);
    if (!isTagged)
      return isIndexed ? `indexed ${this.out.path(outputName(document, 'tagged'))}` : `normalized ${source}`;
    for (const warning of warningsOn(source, receipt)) this.warn(warning);
    return `tagged ${source}`;
  }

  close(): Promise<void> {
    return this.converter.close();
  }

  private async tryIndexing(receipt: Receipt, madeFrom: MadeFrom | undefined): Promise<boolean> {
    try {
      await indexTaggedFile(receipt, madeFrom, this.converter.recipe, this.out);
      return true;
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      this.warn(`${error.message}; tagging its source again`);
      return false;
    }
  }

  /**
   * One pass over the source makes all that is stale. If it gives the very file that somebody has edited, as it does
   * after a receipt was lost, the edited one `mayStand`.
   */
  private async tag(
    document: Document,
    receipt: Receipt,
    norm: XmlDraft | undefined,
    mayStand: boolean,
  ): Promise<void> {
    const { out, converter } = this;
    const { recipe } = converter;
    const draft = new XmlDraft(out, receipt, 'tagged');
    try {
      const record = (): TaggerRecord => (receipt.usedTagger ? recipe.record : { name: 'source' });
      const segment = new SegmentWriter();
      const reader = new TaggedReader(segment.add);
      const sink = new BothTaggedSinks(new ProvenanceWriter(draft.writer, record), reader);
      const recordings = RecordingFile.open(
        out,
        document,
        segment.types,
        sizeOf(document),
        `${recipe.norm} ${recipe.tagger}`,
        this.isForced,
      );
      await converter.tag(document, receipt, sink, { norm: norm?.writer, types: segment.types, recordings });
      const origin = originOf('tagged', receipt, recipe);
      const madeFrom = { origin: originText(origin), inputs: originText(origin) };
      const stands = mayStand && draft.wasEdited(origin) && (await this.tryIndexing(receipt, madeFrom));
      if (!stands) receipt.tagged = draft.commit(origin, this.warn);
      if (!stands && !document.isSingle) segment.commit(reader.metadata, receipt, recipe, out);
      // By now the segment has worked out its types' codes, which are stored with them.
      recordings?.commit();
    } finally {
      draft.discard();
    }
  }
}
