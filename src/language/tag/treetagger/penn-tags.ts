import grammar from '../../morphology/grammatical-codes.json' with { type: 'json' };

const CODES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(grammar.penn).flatMap(([code, tags]) => tags.split(' ').map((tag) => [tag, [code]])),
);

/** The grammatical code for a tag of TreeTagger's English parameters, or none. `NN` is a tag of STTS too. */
export const pennCodes = (tag: string): readonly string[] => CODES.get(tag) ?? [];
