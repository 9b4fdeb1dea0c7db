/** Finds out whether a change of the table touches a document, without tagging it. */
import { readFileSync } from 'node:fs';
import { DataError } from '../../base/errors.js';
import { attempt } from '../../base/files/file-errors.js';
import { Corrector, type Fits, inOrderOfForce } from '../../edition/corrections/corrector.js';
import { type Correction, hasContext, placeOf } from '../../edition/corrections/table.js';
import { WordReader } from '../../edition/corrections/words.js';
import { readSource, streamSource } from '../../edition/xml/source.js';
import { stringsOf, unpackStrings } from '../../engine/index/byte-strings.js';
import { SEPARATOR } from '../../engine/index/encoding.js';
import { readSegment } from '../../engine/index/segment.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { digestOf } from '../state/file-state.js';
import { type Fitting, outputName, STAGES } from '../state/receipts.js';
import type { Standing } from '../state/staleness.js';
import type { Offer } from './scopes.js';

export function fittingOf({ lines, digest }: Offer, found: Fits): Fitting {
  const fitting = inOrderOfForce(lines).filter((line) => found[placeOf(line)]);
  return {
    offered: digest,
    fits: Object.fromEntries(fitting.map((line) => [placeOf(line), found[placeOf(line)]])),
    applied:
      fitting.length > 0
        ? digestOf(fitting.map((line) => `${placeOf(line)}\t${line.tag}\t${line.lemma}`).join('\n'))
        : '',
  };
}

function formsIn(segment: string): Set<string> {
  const keys = unpackStrings(stringsOf(readSegment(readFileSync(segment), segment).sections, 'keys'));
  return new Set(keys.map((key) => key.slice(0, key.indexOf(SEPARATOR))));
}

/** The segment tells which forms a document has, so the tagged file is read only to compare contexts. */
async function fitsOf(lines: readonly Correction[], { document, stale }: Standing, out: OutputFolder): Promise<Fits> {
  const hasSegment = lines.length > 0 && !document.isSingle && !stale.includes('segment');
  const forms = hasSegment ? attempt(() => formsIn(out.path(outputName(document, 'segment')))) : undefined;
  const likely = lines.filter(({ form }) => !forms || forms.has(form));
  if (likely.every((line) => forms && !hasContext(line)))
    return Object.fromEntries(likely.map((line) => [placeOf(line), 1]));
  const corrector = new Corrector(likely, new WordReader(() => {}));
  await streamSource(readSource(out.path(outputName(document, 'tagged'))), corrector);
  return corrector.fits;
}

/** The standing of a document that is offered other lines than it was tagged with. */
export async function refitted(standing: Standing, offer: Offer | undefined, out: OutputFolder): Promise<Standing> {
  const { document, receipt } = standing;
  const { fits = {}, applied = '' } = receipt.corrections ?? {};
  try {
    const untried = offer?.lines.filter((line) => !fits[placeOf(line)]) ?? [];
    const corrections = offer && fittingOf(offer, { ...fits, ...(await fitsOf(untried, standing, out)) });
    if ((corrections?.applied ?? '') === applied)
      return { ...standing, receipt: { ...receipt, corrections }, isRestamped: true };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
  }
  const stale = STAGES.filter(
    (stage) => standing.stale.includes(stage) || stage === 'tagged' || (stage === 'segment' && !document.isSingle),
  );
  return { ...standing, stale, reason: 'its corrections changed' };
}
