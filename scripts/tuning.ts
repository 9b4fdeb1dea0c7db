/** Tagging is over in seconds, so compiling less pays; and its objects die young, even if some outlive a collection. */
export async function tuneForTagging(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200 --no-allocation-site-pretenuring');
}
