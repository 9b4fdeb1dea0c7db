/**
 * An index on a static site arrives in pieces. Reading a value that has not arrived notes its piece and throws
 * `MISSING`; the site fetches what was noted and starts the work again. Each such start costs a round trip.
 */
export const MISSING = new Error('this part of the index has not been fetched yet');

/** Like `map`, for items whose work is independent: all that they lack is noted in one pass, and fetched at once. */
export function together<Item, Result>(items: Iterable<Item>, work: (item: Item) => Result): Result[] {
  const results: Result[] = [];
  let isComplete = true;
  for (const item of items) {
    try {
      results.push(work(item));
    } catch (error) {
      // Another error may be the result of work that was broken off.
      if (error !== MISSING && isComplete) throw error;
      isComplete = false;
    }
  }
  if (isComplete) return results;
  throw MISSING;
}
