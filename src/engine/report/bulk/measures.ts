/** What the module in assembly/ and its callers agree on. */

/** So many neighbouring tokens are in the module's memory. */
export const WINDOW = 1024;

/** The columns of the table of types. */
export const FORM = 0;
export const LEMMA = 1;
export const TAG = 2;
export const NORM = 3;
