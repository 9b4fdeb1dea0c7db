/**
 * The processing instruction at the top of each file that the pipeline writes. It tells outputs from sources, and says
 * what the file was made from.
 */

export type Stage = 'norm' | 'tagged';

/** The version of the conventions in docs/formats.md. */
export const XML_FORMAT = 2;

/** Digests of what a file was made from. */
export interface Origin {
  readonly source: string;
  /** The tools and the profile; for a tagged file also its name, the tagger and the dictionaries. */
  readonly settings: string;
  /** The lines of the table of corrections that fit it. */
  readonly corrections: string;
}

export interface Marker {
  readonly stage: Stage;
  readonly format: number;
  /** Absent in format 1, as is the seal. */
  readonly origin?: Origin;
  /** A digest of the origin and of all that follows the marker, as it was written. */
  readonly seal?: string;
}

/** Each digest is cut to this length, so that the marker can be filled in once the file has been written. */
export const DIGEST_LENGTH = 16;

export function markerFor(stage: Stage, { source, settings, corrections }: Origin, seal: string): string {
  const origin = `source="${source}" settings="${settings}" corrections="${corrections}"`;
  return `<?wf-corpus ${stage} format="${XML_FORMAT}" ${origin} seal="${seal}"?>`;
}

export function isMarker(markup: string): boolean {
  return markup.startsWith('<?wf-corpus ');
}

const MARKER =
  /^(?:<\?xml[^>]*>)?\s*<\?wf-corpus (norm|tagged) format="(\d+)"(?:\s+source="(\w+)"\s+settings="(\w+)"\s+corrections="(\w+)"\s+seal="(\w+)")?/;

/** Reads the marker from the first characters of a file. */
export function findMarker(head: string): Marker | undefined {
  const [, stage, format, source, settings, corrections, seal] = MARKER.exec(head) ?? [];
  if (!stage) return undefined;
  return {
    stage: stage as Stage,
    format: Number(format),
    ...(seal && { origin: { source, settings, corrections }, seal }),
  };
}
