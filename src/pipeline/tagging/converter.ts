import { readFileSync } from 'node:fs';
import { DataError } from '../../base/errors.js';
import { explainFileError } from '../../base/files/file-errors.js';
import type { WordTypes } from '../../base/text/word-types.js';
import { annotate } from '../../edition/annotate/annotate.js';
import type { RecordingStore } from '../../edition/annotate/recording.js';
import { Corrector } from '../../edition/corrections/corrector.js';
import { emptyMarkupReport, normalizing, type SourceReport } from '../../edition/normalize/normalizer.js';
import { detectProfile, type Profile } from '../../edition/normalize/profile.js';
import type { XmlSink } from '../../edition/xml/events.js';
import { readSource, type Source, sourceOf, streamSource } from '../../edition/xml/source.js';
import { BothTaggedSinks, type TaggedSink } from '../../edition/xml/tagged-sink.js';
import { openTagger } from '../../language/tag/select.js';
import type { Tagger } from '../../language/tag/tagger.js';
import { fittingOf } from '../correcting/fitting.js';
import { type Offer, offersOf, type ScopedLine } from '../correcting/scopes.js';
import type { Settings } from '../make/settings.js';
import { OutputFolder } from '../outputs/output-folder.js';
import { digestOf, settledStampOf, statusOf } from '../state/file-state.js';
import { type Document, pathOf, type Receipt } from '../state/receipts.js';
import { type Recipe, recipeFor } from '../state/recipe.js';

export interface SideOutputs {
  readonly norm?: XmlSink;
  /** Takes the tagged document as it is before the table of corrections. */
  readonly uncorrected?: TaggedSink;
  readonly types?: WordTypes;
  readonly recordings?: RecordingStore;
}

export function sourceFor(document: Document): Source {
  if (!document.bytes) return readSource(document.source);
  try {
    return sourceOf(document.source, readFileSync(pathOf(document)));
  } catch (error) {
    throw explainFileError(error, document.source);
  }
}

/** Normalizes, tags and corrects sources, with one tagger for all, and enters in a receipt what went into each. */
export class Converter {
  private tagger: Promise<Tagger> | undefined;
  private readonly offerFor: (name: string) => Offer | undefined;

  private constructor(
    private readonly settings: Settings,
    readonly recipe: Recipe,
    private readonly profile: Profile | undefined,
    lines: readonly ScopedLine[],
  ) {
    this.offerFor = offersOf(lines);
  }

  static async open(settings: Settings, recipe: Recipe, lines: readonly ScopedLine[]): Promise<Converter> {
    if (!settings.profile) return new Converter(settings, recipe, undefined, lines);
    const { loadProfile } = await import('../../edition/normalize/profile-file.js');
    const converter = new Converter(settings, recipe, loadProfile(settings.profile), lines);
    converter.checkRecipe();
    return converter;
  }

  async normalize(document: Document, receipt: Receipt, sink: XmlSink): Promise<void> {
    const { source, profile, report } = this.read(document, receipt);
    await streamSource(source, normalizing(profile, sink, report));
  }

  async tag(
    document: Document,
    receipt: Receipt,
    sink: TaggedSink,
    { norm, uncorrected, types, recordings }: SideOutputs,
  ): Promise<void> {
    const { source, profile, report } = this.read(document, receipt);
    receipt.usedTagger = false;
    const tagger = (): Promise<Tagger> => {
      receipt.usedTagger = true;
      this.tagger ??= this.openTagger();
      return this.tagger;
    };
    const offer = this.offerFor(document.name);
    const corrector = offer && new Corrector(offer.lines, sink);
    const sinks = uncorrected ? new BothTaggedSinks(uncorrected, corrector ?? sink) : (corrector ?? sink);
    await annotate(source, sinks, { tagger, profile, norm, report, types, recordings });
    receipt.corrections = corrector && fittingOf(offer, corrector.fits);
  }

  async close(): Promise<void> {
    await (await this.tagger?.catch(() => undefined))?.close();
  }

  private read(document: Document, receipt: Receipt): { source: Source; profile: Profile; report: SourceReport } {
    const stamp = settledStampOf(statusOf(pathOf(document)));
    const source = sourceFor(document);
    receipt.source = { digest: digestOf(source.bytes), stamp };
    receipt.report = emptyMarkupReport();
    return { source, profile: this.profile ?? detectProfile(source.head), report: receipt.report };
  }

  private async openTagger(): Promise<Tagger> {
    const tagger = await openTagger(this.settings);
    try {
      if (this.settings.dictionaries.length > 0) this.checkRecipe();
      return tagger;
    } catch (error) {
      await tagger.close();
      throw error;
    }
  }

  /** A job may start long after its run was planned, and an output must not name what it was not made from. */
  private checkRecipe(): void {
    const { norm, tagger } = recipeFor(this.settings, new OutputFolder(this.settings.out), true);
    if (norm === this.recipe.norm && tagger === this.recipe.tagger) return;
    throw new DataError('the profile, a dictionary or the tools changed during this run; run it again');
  }
}
