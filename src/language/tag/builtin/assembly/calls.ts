/** What the core leaves to ../vocabulary.ts and ../rows.ts. */

/** Answered by `addWord`. */
export declare function describe(form: usize, length: i32, initial: bool, old: bool): void;

/** Answered by `addLemma`, once for each lemma that the form may have under this tag. */
export declare function analyze(form: usize, length: i32, tag: i32, old: bool): void;

/** Whether the lexicon knows the verb that these two texts make. */
export declare function combine(particle: usize, verb: usize): bool;

/** Answered by `setLine`, for a line that may hold more than a folded token. */
export declare function clean(line: usize, length: i32): void;
