/** Gives what `compute` gives, and calls it only when that is first needed. */
export function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}
