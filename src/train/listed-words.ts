/** Turns LanguageTool's list of forms into lexicon entries. Regular forms of adjectives are left to the rules. */
import { join } from 'node:path';
import { DataError } from '../base/errors.js';
import { isCapitalized, STEM, withoutUmlaut } from '../language/morphology/parse.js';
import { unpackedText } from './archive.js';
import type { Entry } from './function-words.js';
import words from './function-words.json' with { type: 'json' };

/** The forms of one lemma, each with its codes, such as `SUB:GEN:SIN:MAS`. */
type Paradigm = Map<string, string[]>;
export type FormList = ReadonlyMap<string, Paradigm>;

const CODES: Readonly<Record<string, string>> = {
  ...{ NOM: 'n', GEN: 'g', DAT: 'd', AKK: 'a', SIN: 'e', PLU: 'm', MAS: 'M', FEM: 'F', NEU: 'N', NOG: 'U' },
  ...{ PRÄ: 'Gi', PRT: 'Vi', KJ1: 'Gc', KJ2: 'Vc' },
};
const VERB_CLASSES = new Map([
  ...['sein', 'haben', 'werden'].map((verb) => [verb, 'VA'] as const),
  ...['dürfen', 'können', 'mögen', 'müssen', 'sollen', 'wollen'].map((verb) => [verb, 'VM'] as const),
]);
const UNINFLECTED: Readonly<Record<string, string>> = { ADV: 'ADV', INJ: 'ITJ' };
/** Adjectives with no form without an ending. Their lemma ends in -er, as in the EmpiriST corpus. */
const ATTRIBUTIVE = new Set(words.attributive.split(' '));
/** The list makes a noun of every adjective, participle and infinitive. The lemmatizer has a rule for those. */
const CONVERTED = /^SUB.*:(ADJ|INF)$/;
const OLD_SHARP_S = /(?<!ie|ei|eu|au|äu)ß(?![aeiouäöü])/g;

/** Codes are ordered by tense or case, then by number, then by person. */
const ORDER = [/PRT|GEN/, /KJ1|DAT/, /KJ2|AKK/];
const placeOf = (code: string): number =>
  2 * ORDER.findIndex((pattern) => pattern.test(code)) + Number(code.includes('PLU'));

/** The list has many words in the spellings from both before and after 1996. This keeps the later. */
function reform(list: Map<string, Paradigm>): void {
  for (const [lemma, paradigm] of list) {
    const modern = lemma.replace(OLD_SHARP_S, 'ss');
    // `Schoß` keeps its ß in `Schoßes`.
    const long = isCapitalized(lemma) && paradigm.has(`${lemma}es`) && !paradigm.has(`${modern}es`);
    const shortened =
      list.has(modern) || [...paradigm.keys()].some((form) => withoutUmlaut(form).startsWith(withoutUmlaut(modern)));
    if (modern === lemma || long || !shortened) continue;
    const forms = [...paradigm].map(
      ([form, codes]) => [form.replace(lemma, modern).replace(OLD_SHARP_S, 'ss'), codes] as const,
    );
    list.set(modern, new Map([...forms, ...(list.get(modern) ?? [])]));
    list.delete(lemma);
  }
  for (const [lemma, paradigm] of list) {
    for (const [form, codes] of [...paradigm]) {
      const modern = form.replace(OLD_SHARP_S, 'ss');
      // `riß` and `läßt` have a short vowel, `aß` a long one.
      const short = /(ss|(ei|ie)ß)en$/.test(lemma) && !(lemma.endsWith('essen') && /[aä]ß/.test(form));
      if (modern === form || !(short || paradigm.has(modern))) continue;
      paradigm.set(modern, paradigm.get(modern) ?? codes).delete(form);
    }
  }
}

export function readFormList(data: string): FormList {
  const file = join(data, 'train', 'languagetool-forms.tsv.xz');
  const list = new Map<string, Paradigm>();
  for (const [number, line] of unpackedText(file).split(/\r?\n/).entries()) {
    if (line === '') continue;
    const [form, lemma, all] = line.split('\t');
    if (!all)
      throw new DataError('this line is not a form, a lemma and codes, with tabs between', { file, line: number + 1 });
    // `HÖCHST` would claim `Höchste`.
    if (
      !/^\p{L}[\p{L}-]+$/u.test(form) ||
      /^\p{Lu}{5,}$| /u.test(lemma) ||
      (/^(PA[12]):(?!PRD:GRU)/.test(all) && !all.includes('VER:'))
    )
      continue;
    const codes = all
      .split(' ')
      .filter((code) => !CONVERTED.test(code))
      .sort((a, b) => placeOf(a) - placeOf(b));
    if (codes.length > 0) list.set(lemma, (list.get(lemma) ?? new Map()).set(form, codes));
  }
  reform(list);
  return list;
}

function* nominal(lemma: string, form: string, code: string, paradigm: Paradigm): Generator<Entry> {
  const [kind, ...parts] = code.split(':');
  const [grammaticalCase, number, gender] = parts.map((part) => CODES[part]);
  if (!grammaticalCase || !number) return;
  const inflection = `:${grammaticalCase}${number}${gender ?? 'U'}`;
  if (kind === 'EIG') {
    // A name's plural and gender would only hide which form is its genitive.
    if (number === 'e' || form === lemma) yield { form, tag: 'NE', lemma, inflection: form === lemma ? '' : ':geU' };
    return;
  }
  // `Deutscher` is declined like the adjective, and filed like other such nouns.
  const adjectival =
    lemma.endsWith('er') &&
    (paradigm.has(`${lemma.slice(0, -1)}n`) || paradigm.has(lemma.slice(0, -1))) &&
    !paradigm.has(`${lemma}n`);
  yield { form, tag: 'NN', lemma: adjectival ? lemma.slice(0, -1) : lemma, inflection };
  if (form === lemma && inflection === ':neM' && /..(er|or|ent|ant|ist|eur)$/.test(lemma) && !adjectival) {
    yield { form: `${lemma}in`, tag: 'NN', lemma: `${lemma}in`, inflection: ':neF:geF:deF:aeF' };
    yield { form: `${lemma}innen`, tag: 'NN', lemma: `${lemma}in`, inflection: ':nmF:gmF:dmF:amF' };
  }
  // The list lacks many a dative in -e.
  if (form === lemma && /^:de[MN]/.test(inflection) && paradigm.has(`${lemma}es`))
    yield { form: `${form}e`, tag: 'NN', lemma, inflection };
}

function* adjectival(name: string, form: string, code: string): Generator<Entry> {
  if (isCapitalized(name)) return;
  const bare = name.replace(/er?$/, '');
  const attributive = [name, bare].find((stem) => ATTRIBUTIVE.has(stem));
  if (attributive) {
    yield { form: attributive, tag: STEM, lemma: `${attributive}er`, inflection: ':p' };
    return;
  }
  // Some adjectives are filed under a declined form: `befindliche`.
  const lemma = /(lich|ig|isch)e$/.test(name) ? bare : name;
  const degree = code.includes('KOM') ? 'k' : code.includes('SUP') ? 's' : 'p';
  const regular = { p: [lemma], k: [`${lemma}er`], s: [`${lemma}st`, `${lemma}est`] }[degree];
  if (code.includes('PRD')) {
    if (degree === 'p' || (degree === 'k' && !regular.includes(form)))
      yield { form, tag: 'ADJD', lemma, inflection: `:u${degree}` };
  } else if (code.startsWith('ADJ:NOM:SIN:FEM') && form.endsWith('e') && name !== 'andere') {
    const stem = form.slice(0, -1);
    if (!regular.includes(stem)) yield { form: stem, tag: STEM, lemma, inflection: `:${degree}` };
    else if (degree === 'p') yield { form: stem, tag: 'ADJD', lemma, inflection: ':up' };
    if (degree === 'p' && /[^aeiou]e[nr]$/.test(lemma))
      yield { form: lemma.replace(/e(.)$/, '$1'), tag: STEM, lemma, inflection: ':p' };
  }
}

function* verbal(lemma: string, form: string, code: string, paradigm: Paradigm): Generator<Entry> {
  const [first, second, third] = code.replace(/^VER:(AUX:|MOD:)?/, '').split(':');
  const entry = (kind: string, inflection: string): Entry => ({
    form,
    tag: (VERB_CLASSES.get(lemma) ?? 'VV') + kind,
    lemma,
    inflection,
  });
  // Whether `sag` may stand for `sage` depends on what else it can be.
  const short = paradigm.get(`${form}e`)?.includes(code) && (first === 'IMP' || first === '1');
  if (short) return;
  if (first === 'INF') yield entry('INF', ':OI');
  else if (first === 'EIZ') yield entry('IZU', ':OI');
  else if (first === 'PA2') yield entry('PP', ':OZ');
  else if (first === 'IMP' && CODES[second]) yield entry('IMP', `:${CODES[second]}b`);
  else if (/^[123]$/.test(first) && CODES[third]) yield entry('FIN', `:${first}${CODES[second]}${CODES[third]}`);
}

/** The list's nouns, names, adjectives and verbs. */
export function* contentWords(list: FormList): Generator<Entry> {
  const participles = new Set<string>();
  for (const paradigm of list.values()) {
    for (const [form, codes] of paradigm) if (codes.some((code) => /^VER.*:PA[12]/.test(code))) participles.add(form);
  }
  for (const [lemma, paradigm] of list) {
    for (const [form, codes] of paradigm) {
      for (const code of codes) {
        if (/^(SUB|EIG)/.test(code)) yield* nominal(lemma, form, code, paradigm);
        else if (code.startsWith('VER')) yield* verbal(lemma, form, code, paradigm);
        else if (code.startsWith('ADJ') || (/^PA.:PRD/.test(code) && !participles.has(form)))
          yield* adjectival(lemma, form, code);
      }
    }
  }
  // Older pasts of verbs that the list knows as weak only, or in another strong form.
  for (const [lemma, paradigm] of list) {
    for (const [base, past] of Object.entries(words['second-pasts'])) {
      if (!lemma.endsWith(base) || !paradigm.get(lemma)?.some((code) => code.startsWith('VER:INF'))) continue;
      const form = lemma.slice(0, -base.length) + past;
      yield { form, tag: 'VVFIN', lemma, inflection: ':1eVi:3eVi' };
      yield { form: `${form.replace(/e$/, '')}en`, tag: 'VVFIN', lemma, inflection: ':1mVi:3mVi' };
    }
  }
}

/** The list's adverbs and interjections. It is less exact about them than function-words.json. */
export function* uninflectedWords(list: FormList): Generator<Entry> {
  for (const [lemma, paradigm] of list) {
    const tags = new Set(paradigm.get(lemma)?.map((code) => UNINFLECTED[code.slice(0, 3)]));
    if (isCapitalized(lemma) || lemma.length < 4 || tags.has(undefined as never)) continue;
    for (const tag of tags) yield { form: lemma, tag, lemma, inflection: '' };
  }
}
