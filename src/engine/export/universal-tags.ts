/** The STTS tags of each universal part of speech. The tag alone decides, so `haben` is always AUX and ADJD always ADJ. */
const STTS_TAGS = {
  ADJ: 'ADJA ADJD',
  ADP: 'APPR APPRART APPO APZR PTKVZ',
  ADV: 'ADV PAV PROAV PROP PWAV PTKA',
  AUX: 'VAFIN VAIMP VAINF VAPP VMFIN VMINF VMPP',
  CCONJ: 'KON KOKOM',
  DET: 'ART PDAT PIAT PIDAT PPOSAT PRELAT PWAT',
  INTJ: 'ITJ PTKANT',
  NOUN: 'NN',
  NUM: 'CARD',
  PART: 'PTKNEG PTKZU',
  PRON: 'PDS PIS PPER PPOSS PRELS PRF PWS',
  PROPN: 'NE',
  PUNCT: '$. $, $(',
  SCONJ: 'KOUI KOUS',
  SYM: '',
  VERB: 'VVFIN VVIMP VVINF VVIZU VVPP',
  X: 'FM TRUNC XY',
};

const UNIVERSAL = new Map(
  Object.entries(STTS_TAGS).flatMap(([universal, tags]) =>
    `${universal} ${tags}`
      .trim()
      .split(' ')
      .map((tag) => [tag, universal]),
  ),
);

/** For an STTS or a universal tag. */
export const universalTag = (tag: string): string | undefined => UNIVERSAL.get(tag);
