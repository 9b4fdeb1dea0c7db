/** For work that is over in seconds. */
const LESS_COMPILING = '--max-inlined-bytecode-size-cumulative=200';

/** Settings of V8 for each kind of work. They are best made late, since Node's own modules load more slowly after them. */
const FLAGS = {
  /** Over in a fraction of a second, in which the compiler would take more of the processor than it saves. */
  brief: ['--no-turbo-inlining'],
  writing: [LESS_COMPILING],
  tagging: [
    LESS_COMPILING,
    // Its objects die young, even if some outlive a collection.
    '--no-allocation-site-pretenuring',
    // V8 has a dozen kinds of string, and by default takes the slow way to each letter once it has met five.
    '--max-valid-polymorphic-map-count=12',
  ],
};

export async function tuneFor(work: keyof typeof FLAGS): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString(FLAGS[work].join(' '));
}
