/**
 * A normalized or tagged file says in its marker what it was made from, and its seal says whether it is still as it
 * was written. So neither depends on a receipt, which may be lost or be that of another run.
 */
import { DIGEST_LENGTH, findMarker, type Origin } from '../../edition/xml/marker.js';
import {
  blocksOf,
  digestOf,
  type FileState,
  HEAD_BYTES,
  headIn,
  newHash,
  settledStampOf,
  stampOf,
  statusOf,
} from './file-state.js';

export interface XmlState extends FileState {
  /** As `originText` gives it. */
  readonly origin?: string;
  /** Nothing shows that the pipeline wrote these very bytes. */
  readonly isEdited?: boolean;
}

export const shortened = (digest: string): string => digest.slice(0, DIGEST_LENGTH);

export const originText = ({ source, settings, corrections }: Origin): string => `${source} ${settings} ${corrections}`;

/** The digest of a sealed file, whose start is the seal. `body` is the digest of all after the marker's line. */
export const sealedDigest = (origin: Origin, body: string): string => digestOf(`${originText(origin)} ${body}`);

const AS_WRITTEN = /^<\?xml version="1\.0" encoding="UTF-8"\?>\n<\?wf-corpus \w+ format="\d+"(?: \w+="\w+"){4}\?>\n/;

/** `known` vouches for a file of format 1, which has no seal. */
export function xmlStateIn(blocks: Iterable<Buffer>, stamp: number, known?: XmlState): XmlState {
  const hash = newHash();
  let head: string | undefined;
  let markerEnd = 0;
  for (const bytes of blocks) {
    if (head === undefined) markerEnd = AS_WRITTEN.exec(bytes.toString('latin1', 0, HEAD_BYTES))?.[0].length ?? 0;
    hash.update(head === undefined ? bytes.subarray(markerEnd) : bytes);
    head ??= headIn(bytes);
  }
  const { origin, seal } = findMarker(head ?? '') ?? {};
  const digest = origin && markerEnd > 0 ? sealedDigest(origin, hash.digest('hex')) : hash.digest('hex');
  const isIntact = shortened(digest) === seal || (digest === known?.digest && !known.isEdited);
  return { digest, stamp, origin: origin && originText(origin), isEdited: isIntact ? undefined : true };
}

/** As `stateOf`. */
export function xmlStateOf(path: string, known?: XmlState): XmlState | undefined {
  const status = statusOf(path);
  if (!status) return undefined;
  if (known?.stamp === stampOf(status)) return known;
  const state = xmlStateIn(blocksOf(path), settledStampOf(status), known);
  return known?.digest === state.digest && known.stamp === state.stamp ? known : state;
}
