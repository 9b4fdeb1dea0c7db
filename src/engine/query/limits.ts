/** What a query may ask for. Together these bound the time and memory that compiling it takes. */
export const LIMITS = {
  /** Characters in a query, or in a subgraph's node with its arguments put in. */
  length: 50_000,
  /** Parentheses and prefix operators inside each other, in a query or a regular expression. */
  nesting: 100,
  /** The largest number in `{n,m}`. */
  repetition: 1000,
  /** Parts of a query once its repetitions, subgraphs and dictionary phrases are written out. */
  size: 50_000,
  /** Characters and classes in a regular expression once its repetitions are written out. */
  regexSize: 5000,
  /** Subgraphs that call each other. */
  graphDepth: 16,
  /** Characters in all the subgraph nodes that a query calls, each call counted. */
  graphText: 200_000,
  graphBytes: 1_000_000,
  /** Labels in a query in CQL. */
  labels: 24,
  /** Ways to give its labels their tokens that are followed from one start. */
  labellings: 200_000,
} as const;
