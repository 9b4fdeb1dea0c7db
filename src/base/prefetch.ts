const sink = new Int32Array(1);

/**
 * Takes the sum of values that were read only to bring them into the processor's cache, so that the compiler keeps
 * the reads. A short loop of them waits for many at once, where the real work would wait for each in turn.
 */
export function prefetched(sum: number): void {
  sink[0] = sum;
}
