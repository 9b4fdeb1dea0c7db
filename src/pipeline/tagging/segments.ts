import { DataError } from '../../base/errors.js';
import type { Metadata, Sentence } from '../../base/text/document.js';
import { WordTypes } from '../../base/text/word-types.js';
import { readOwnTagged } from '../../edition/tagged/read-document.js';
import { findMarker } from '../../edition/xml/marker.js';
import { readSource } from '../../edition/xml/source.js';
import { SegmentBuilder } from '../../engine/index/segment.js';
import { dictionaryCodes } from '../../language/morphology/codes.js';
import { OutputFile } from '../outputs/output-file.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { settledStampOf, statusOf } from '../state/file-state.js';
import { outputName, type Product, type Receipt, segmentKey } from '../state/receipts.js';
import type { Recipe } from '../state/recipe.js';
import { xmlStateIn } from '../state/seal.js';
import { inputsOf } from '../state/staleness.js';

/** Past this many, the types are forgotten before the next document, so that memory stays flat. */
const MOST_TYPES = 400_000;
let shared = new WordTypes();

function sharedTypes(): WordTypes {
  if (shared.size > MOST_TYPES) shared = new WordTypes();
  return shared;
}

/** Collects a document's sentences into its segment of the index. */
export class SegmentWriter {
  readonly types = sharedTypes();
  private readonly builder = new SegmentBuilder(this.types, dictionaryCodes);

  readonly add = (sentence: Sentence): void => this.builder.add(sentence);

  /** Writes the segment, and enters it in `receipt`, whose tagged file it stands for. */
  commit(metadata: Metadata, receipt: Receipt, recipe: Recipe, out: OutputFolder): void {
    const file = new OutputFile(out, outputName(receipt, 'segment'));
    const inputs = inputsOf('segment', receipt, recipe);
    const facts = { name: receipt.name.normalize('NFC'), key: segmentKey(receipt.stem, inputs), metadata };
    file.writePieces(this.builder.pieces(facts));
    receipt.segment = { ...file.commit(), inputs };
    receipt.counts = this.builder.counts();
  }
}

/** What a tagged file is to say that it was made from, and what it is taken for. */
export type MadeFrom = Pick<Product, 'origin' | 'inputs'>;

/** Makes a segment from the tagged file as it stands, unless another run has put another version there. */
export async function indexTaggedFile(
  receipt: Receipt,
  madeFrom: MadeFrom | undefined,
  recipe: Recipe,
  out: OutputFolder,
): Promise<void> {
  const file = out.path(outputName(receipt, 'tagged'));
  const stamp = settledStampOf(statusOf(file));
  const source = readSource(file);
  const state = xmlStateIn([source.bytes], stamp, receipt.tagged);
  if (findMarker(source.head)?.stage !== 'tagged' || !madeFrom || state.origin !== madeFrom.origin) {
    throw new DataError('this is not the file that wf-corpus tagged', { file });
  }
  const segment = new SegmentWriter();
  const metadata = await readOwnTagged(source, segment.add);
  receipt.tagged = { ...state, inputs: madeFrom.inputs };
  segment.commit(metadata, receipt, recipe, out);
}
