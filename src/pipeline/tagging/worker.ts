import { DataError } from '../../base/errors.js';
import { annotate } from '../../edition/annotate/annotate.js';
import { ProvenanceWriter, type TaggerRecord } from '../../edition/annotate/provenance.js';
import { emptyMarkupReport, normalizing } from '../../edition/normalize/normalizer.js';
import { detectProfile, type Profile } from '../../edition/normalize/profile.js';
import { TaggedReader } from '../../edition/tagged/tagged-reader.js';
import { BothTaggedSinks } from '../../edition/xml/events.js';
import { streamSource } from '../../edition/xml/source.js';
import { openTagger } from '../../language/tag/select.js';
import type { Tagger } from '../../language/tag/tagger.js';
import type { Settings } from '../make/settings.js';
import { OutputFolder } from '../outputs/output-folder.js';
import { XmlOutputs } from '../outputs/xml-outputs.js';
import { type Document, outputName, type Receipt, readReceipt, type Stage, writeReceipt } from '../state/receipts.js';
import type { Recipe } from '../state/recipe.js';
import { RecordingFile } from './recording-file.js';
import { indexTaggedFile, readWithState, SegmentWriter } from './segments.js';

/** Brings documents up to date, one after the other, with one tagger for all. */
export class Worker {
  private readonly out: OutputFolder;
  private tagger: Promise<Tagger> | undefined;

  private constructor(
    private readonly settings: Settings,
    private readonly recipe: Recipe,
    private readonly profile: Profile | undefined,
    private readonly isForced: boolean,
    private readonly warn: (message: string) => void,
  ) {
    this.out = new OutputFolder(settings.out);
  }

  /** `isForced` has it tag unchanged portions too. */
  static async open(
    settings: Settings,
    recipe: Recipe,
    isForced: boolean,
    warn: (message: string) => void,
  ): Promise<Worker> {
    const profile =
      settings.profile && (await import('../../edition/normalize/profile-file.js')).loadProfile(settings.profile);
    return new Worker(settings, recipe, profile || undefined, isForced, warn);
  }

  /** Makes the outputs of the given stages, and says in a line what it did. */
  async update(document: Document, stale: readonly Stage[]): Promise<string> {
    const { name, stem, isSingle, source } = document;
    const receipt: Receipt = { ...readReceipt(this.out, stem), name, stem, isSingle };
    const stages = new Set(stale);
    const isIndexedAgain = stages.has('segment') && !stages.has('tagged');
    if (isIndexedAgain) {
      if (await this.tryIndexing(receipt)) stages.delete('segment');
      else stages.add('tagged');
    }
    if (stages.size > 0) await this.convert(document, receipt, stages);
    writeReceipt(this.out, receipt);
    if (stages.has('tagged')) return `tagged ${source}`;
    return isIndexedAgain ? `indexed ${this.out.path(outputName(document, 'tagged'))}` : `normalized ${source}`;
  }

  async close(): Promise<void> {
    await (await this.tagger?.catch(() => undefined))?.close();
  }

  private async tryIndexing(receipt: Receipt): Promise<boolean> {
    try {
      await indexTaggedFile(receipt, this.recipe, this.out);
      return true;
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      this.warn(`${error.message}; tagging its source again`);
      return false;
    }
  }

  /** One pass over the source makes all that is stale. */
  private async convert(document: Document, receipt: Receipt, stages: ReadonlySet<Stage>): Promise<void> {
    const { out, recipe } = this;
    const { source, state } = readWithState(document.source);
    const { profile = detectProfile(source.head) } = this;
    const report = emptyMarkupReport();
    Object.assign(receipt, { source: state, report });
    const outputs = new XmlOutputs(out, receipt, this.warn);
    try {
      const norm = stages.has('norm') ? outputs.begin('norm') : undefined;
      if (norm && !stages.has('tagged')) {
        await streamSource(source, normalizing(profile, norm, report));
        outputs.commit(recipe);
        return;
      }
      receipt.usedTagger = false;
      const tagger = (): Promise<Tagger> => {
        receipt.usedTagger = true;
        this.tagger ??= openTagger(this.settings);
        return this.tagger;
      };
      const record = (): TaggerRecord => (receipt.usedTagger ? recipe.record : { name: 'source' });
      const tagged = new ProvenanceWriter(outputs.begin('tagged'), record);
      const segment = new SegmentWriter();
      const reader = new TaggedReader(segment.add);
      const recordings = RecordingFile.open(
        out,
        document,
        source.bytes.length,
        `${recipe.norm} ${recipe.tagger}`,
        this.isForced,
      );
      await annotate(source, new BothTaggedSinks(tagged, reader), { tagger, profile, norm, report, recordings });
      recordings?.commit();
      outputs.commit(recipe);
      if (!document.isSingle) segment.commit(reader.metadata, receipt, recipe, out);
    } finally {
      outputs.discard();
    }
  }
}
