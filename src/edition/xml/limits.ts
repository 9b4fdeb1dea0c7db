/** Bounds on one source file, far above any real edition. docs/formats.md lists them. */
export const LIMITS = {
  fileBytes: 1024 ** 3,
  nesting: 1000,
  /** Characters that one entity expands to. */
  entity: 1_000_000,
  /** Entities inside each other. */
  entityDepth: 50,
  /** Characters by which entities may add more than the file's own length. */
  expansion: 10_000_000,
  /** Characters without a space. */
  word: 5000,
  /** Characters in a paragraph, which is held in memory while it is tagged. */
  paragraph: 5_000_000,
  /** Readings that can stand side by side at one place. */
  readings: 1000,
} as const;

/** A fault in the text, found by a stage that does not know the place. The parser adds file, line and column. */
export class MarkupError extends Error {}

export function pastLimit(what: string, limit: number, unit: string): MarkupError {
  return new MarkupError(`${what} is past the limit of ${limit.toLocaleString('en')} ${unit}`);
}

export function checkWordLength(length: number): void {
  if (length > LIMITS.word) throw pastLimit('a word before this place', LIMITS.word, 'characters');
}
