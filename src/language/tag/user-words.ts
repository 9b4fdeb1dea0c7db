/** Turns the user's dictionary into what the taggers take: forms with the STTS tags that their codes allow. */
import type { Dictionary, Entry } from '../dela/dictionary.js';
import type { UserWord } from './tagger.js';

/** Dictionaries such as WiTTLex give some words an STTS tag as their code. */
const STTS = new Set(
  `ADJA ADJD ADV APPO APPR APPRART APZR ART CARD FM ITJ KOKOM KON KOUI KOUS NE NN PAV PDAT PDS PIAT PIS PPER PPOSAT PPOSS
  PRELAT PRELS PRF PTKA PTKANT PTKNEG PTKVZ PTKZU PWAT PWAV PWS TRUNC VAFIN VAIMP VAINF VAPP VMFIN VMINF VMPP VVFIN VVIMP
  VVINF VVIZU VVPP XY`.split(/\s+/),
);

const TAGS_OF_CODE = new Map<string, readonly string[]>([
  ['EN', ['NE']],
  ['PREP', ['APPR']],
  ['POSTP', ['APPO']],
  ['PDET', ['APPRART']],
  ['VPART', ['PTKVZ']],
  ['INTJ', ['ITJ']],
  ['NUM', ['CARD']],
]);

const AUXILIARIES = /^(?:sein|haben|werden)$/;
const MODALS = /^(?:dürfen|können|mögen|müssen|sollen|wollen)$/;

function adjectiveTags({ form, lemma, inflections }: Entry): string[] {
  if (inflections.length > 0) return inflections.map((code) => (/[ngda]/.test(code) ? 'ADJA' : 'ADJD'));
  if (!/e[mnrs]?$/.test(form)) return ['ADJD'];
  return form === lemma || form.endsWith('er') ? ['ADJA', 'ADJD'] : ['ADJA'];
}

/** Without an inflection code, the ending says what a verb form can be. */
function verbFormsByEnding({ form, lemma }: Entry): string[] {
  const forms = ['FIN'];
  if (form.toLowerCase() === lemma) forms.push('INF');
  if (/(?:t|en)$/.test(form) && /ge|^(?:be|emp|ent|er|miß|miss|ver|zer|über|unter)|iert$/.test(form)) forms.push('PP');
  return forms;
}

function verbTags(entry: Entry): string[] {
  const { form, lemma, inflections } = entry;
  if (form === `${lemma}d`) return ['ADJD'];
  const kind = AUXILIARIES.test(lemma) ? 'VA' : MODALS.test(lemma) ? 'VM' : 'VV';
  const isZuInfinitive =
    form !== lemma && form.length === lemma.length + 2 && lemma.endsWith(form.split('zu').at(-1) ?? '');
  if (isZuInfinitive && form.includes('zu', 1)) return ['VVIZU'];
  const coded = inflections.flatMap((code) => {
    if (code === 'OI') return ['INF'];
    if (code === 'OZ') return ['PP'];
    return code.endsWith('b') ? ['IMP'] : /^[123]/.test(code) ? ['FIN'] : [];
  });
  return (coded.length > 0 ? coded : verbFormsByEnding(entry)).map((ending) => kind + ending);
}

/** Articles, pronouns, conjunctions and particles give none: DELA does not tell their many STTS tags apart. */
function tagsOf(entry: Entry): readonly string[] {
  const [code] = entry.codes;
  if (STTS.has(code)) return [code];
  if (code === 'N') return entry.codes.includes('EN') || entry.codes.includes('PR') ? ['NE', 'NN'] : ['NN'];
  if (code === 'ADJ') return adjectiveTags(entry);
  if (code === 'V') return verbTags(entry);
  return TAGS_OF_CODE.get(code) ?? [];
}

/** Each distinct form, tag and lemma once, in the order of the forms. */
export function userWordsOf(dictionary: Dictionary): UserWord[] {
  const words = new Map<string, UserWord>();
  for (const entry of dictionary.entries()) {
    if (entry.form.includes(' ')) continue;
    for (const tag of tagsOf(entry)) {
      const key = `${entry.form}\t${tag}\t${entry.lemma}`;
      if (STTS.has(tag)) words.set(key, { form: entry.form, tag, lemma: entry.lemma });
    }
  }
  return [...words.values()];
}
