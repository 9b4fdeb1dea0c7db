/** The tags that the tagger gives. The stored weights depend on their order; neighbours often compete. */
export const TAGS: readonly string[] = (
  'NN NE FM XY CARD TRUNC ITJ ADJA ADJD ADV VVFIN VVINF VVPP VVIZU VVIMP PTKVZ APPR APPO APZR APPRART PTKZU PTKA ' +
  'KOUI KOUS KON KOKOM PWAV PAV PTKANT PTKNEG ART PDS PDAT PRELS PRELAT PWS PWAT PIS PIAT PPER PRF PPOSAT PPOSS ' +
  'VAFIN VAINF VAPP VAIMP VMFIN VMINF VMPP $, $. $('
).split(' ');

export const TAG_NUMBERS: ReadonlyMap<string, number> = new Map(TAGS.map((tag, number) => [tag, number]));

/** Stands for the tag of what lies before and after a sentence. */
export const EDGE = TAGS.length;

export function tagNumber(tag: string): number {
  const number = TAG_NUMBERS.get(tag);
  if (number === undefined) throw new Error(`${tag} is not an STTS tag`);
  return number;
}

/** A table that holds 1 for the number of each of these tags. */
export function tagSet(tags: string): Uint8Array {
  const set = new Uint8Array(EDGE + 1);
  for (const tag of tags.split(' ')) set[tag === 'EDGE' ? EDGE : tagNumber(tag)] = 1;
  return set;
}
