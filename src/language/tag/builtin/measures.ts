/** What the core in assembly/ shares with the code around it. */

/** The tags that the tagger gives. The stored weights depend on their order; neighbours often compete. */
export const TAG_NAMES =
  'NN NE FM XY CARD TRUNC ITJ ADJA ADJD ADV VVFIN VVINF VVPP VVIZU VVIMP PTKVZ APPR APPO APZR APPRART PTKZU PTKA KOUI KOUS KON KOKOM PWAV PAV PTKANT PTKNEG ART PDS PDAT PRELS PRELAT PWS PWAT PIS PIAT PPER PRF PPOSAT PPOSS VAFIN VAINF VAPP VAIMP VMFIN VMINF VMPP $, $. $(';

/** A stored weight is a log-odds value times this. */
export const SCALE = 32;
export const SLOT_BITS = 20;
/** A feature's weights lie side by side from its slot on, one for each tag. Features may overlap. */
export const TABLE_SIZE = (1 << SLOT_BITS) + 64;

/** A word's flags. The weights depend on the value of `MAY_BE_INFINITIVE`. */
export const IS_QUOTE = 1;
export const IS_PARTICLE = 2;
export const MAY_BE_INFINITIVE = 4;
export const IS_DATIVE_PRONOUN = 8;
export const IS_TITLE = 16;
export const HAS_PARTICLE_PARSE = 32;

/** What in a sentence speaks for one of a word's lemmas. Each but the first two has a value. */
export const NO_CUE = 0;
export const DATIVE_CUE = 1;
export const GENITIVE_CUE = 2;
export const AGREEMENT_CUE = 3;
export const AUXILIARY_CUE = 4;

/** Ends each text in the core's memory. UTF-8 has no such byte. */
export const TEXT_END = 0xff;
