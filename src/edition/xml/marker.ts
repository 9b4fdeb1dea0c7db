/** The processing instruction at the top of each file that the pipeline writes. It tells outputs from sources. */

export type Stage = 'norm' | 'tagged';

/** The version of the conventions in docs/formats.md. */
export const XML_FORMAT = 2;

export function markerFor(stage: Stage): string {
  return `<?wf-corpus ${stage} format="${XML_FORMAT}"?>`;
}

export function isMarker(markup: string): boolean {
  return markup.startsWith('<?wf-corpus ');
}

/** Reads the marker from the first characters of a file. */
export function findMarker(head: string): { stage: Stage; format: number } | undefined {
  const found = /^(?:<\?xml[^>]*>)?\s*<\?wf-corpus (norm|tagged) format="(\d+)"/.exec(head);
  return found ? { stage: found[1] as Stage, format: Number(found[2]) } : undefined;
}
