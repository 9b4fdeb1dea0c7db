/** Thousands of names or digests as one text, which a record holds and gives back in a fraction of the time of an array. */

/** No relative path starts or ends with a slash, or has two in a row. */
const AFTER_NAME = '//';

export const nameList = (names: readonly string[]): string => [...names, ''].join(AFTER_NAME);

export const namesIn = (list: string): string[] => list.split(AFTER_NAME).slice(0, -1);
