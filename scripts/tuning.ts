const FLAGS = [
  // Tagging is over in seconds, so compiling less pays.
  '--max-inlined-bytecode-size-cumulative=200',
  // Its objects die young, even if some outlive a collection.
  '--no-allocation-site-pretenuring',
  // V8 has a dozen kinds of string, and by default takes the slow way to each letter once it has met five.
  '--max-valid-polymorphic-map-count=12',
];

export async function tuneForTagging(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString(FLAGS.join(' '));
}
