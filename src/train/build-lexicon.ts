import { encodeReadings, encodeUsage, type Usage } from '../morphology/lexicon.js';
import { capitalize, familyOf, isContentTag, isVerbTag, type Reading, STEM } from '../morphology/reading.js';
import { TAG_NUMBERS } from '../tag/builtin/stts.js';
import { type Entry, functionWords } from './function-words.js';
import type { Novels } from './novels.js';
import { adjectives, nouns, verbs } from './packaged-words.js';

const FAMILIES: Readonly<Record<string, string>> = { NOUN: 'NN', VERB: 'V', AUX: 'V', ADJ: 'ADJ' };
const WORD = /^\p{L}[\p{L}'-]*\.?$/u;

type Readings = Map<string, Reading[]>;

function add(readings: Readings, { form, tag, lemma, inflection }: Entry): void {
  if (tag !== STEM && !TAG_NUMBERS.has(tag)) return;
  const key = form.toLowerCase();
  const list = readings.get(key) ?? [];
  readings.set(key, list);
  const at = list.findIndex((reading) => reading.tag === tag && reading.lemma === lemma);
  if (at < 0) list.push({ tag, lemma, inflection });
  else if (tag !== STEM && !list[at].inflection.includes(inflection)) {
    list[at] = { tag, lemma, inflection: list[at].inflection + inflection };
  }
}

/** `sag` for `sage`, `wär` for `wäre`: only where the short form is not a word of its own, nouns aside. */
function addShortVerbForms(readings: Readings, novels: Novels): void {
  const short: Entry[] = [];
  for (const [form, list] of readings) {
    const cut = form.slice(0, -1);
    if (!form.endsWith('e') || readings.get(cut)?.some(({ tag }) => tag !== 'NN')) continue;
    for (const reading of list) {
      const spoken = reading.tag.endsWith('FIN') && novels.types.has(cut);
      if (spoken || reading.tag.endsWith('IMP')) short.push({ ...reading, form: cut });
    }
  }
  for (const entry of short) add(readings, entry);
}

/** Today's spelling of `dass` and the like is listed; the older one would be found, but not if a noun hides it. */
function addOldFunctionWords(readings: Readings): void {
  for (const entry of functionWords()) {
    if (/ss(?![aeiou])/.test(entry.form)) add(readings, { ...entry, form: entry.form.replace('ss', 'ß') });
  }
}

const withoutUmlaut = (word: string): string => word.normalize('NFD').replaceAll('\u0308', '');

/** Of two nouns that are spelt alike, and of two plurals, the package keeps one: `Tags`, not `Tage`. The novels have the other. */
function addAttestedPlurals(readings: Readings, novels: Novels): void {
  for (const { form, lemma, wordClass, count } of novels.types.values()) {
    if (wordClass !== 'NOUN' || count < 2 || form === lemma) continue;
    const isLemma = (reading: Reading): boolean => reading.tag === 'NN' && reading.lemma === lemma;
    const gender = readings.get(lemma.toLowerCase())?.find(isLemma)?.inflection.at(-1);
    const listed = readings.get(form.toLowerCase())?.find(isLemma)?.inflection ?? '';
    const [plain, stem] = [form, lemma].map(withoutUmlaut);
    const ending = plain.startsWith(stem) ? plain.slice(stem.length) : '-';
    if (!gender || /:.m/.test(listed) || !/^(e|er|en|ern|n|)$/.test(ending)) continue;
    // Only a dative plural in -en shows that a form in -e is more than a dative singular.
    if (ending === 'e' && novels.types.get(`${form}n`)?.lemma !== lemma) continue;
    const dative = ending.endsWith('n') && (gender !== 'F' || form !== lemma + ending);
    const cases = dative ? 'd' : form.endsWith('n') ? 'ngda' : 'nga';
    for (const code of cases) add(readings, { form, tag: 'NN', lemma, inflection: `:${code}m${gender}` });
  }
}

/** Readings that are rare whatever the lemma: the dative in -e, subjunctives, `ihr gelangt`. */
const isMarked = ({ inflection }: Reading): boolean => /^(:de[MN]|:\d.[GV]c|:2m..)+$/.test(inflection);

const lemmaKey = ({ tag, lemma }: Reading): string => `${tag === STEM ? 'ADJ' : familyOf(tag)} ${lemma}`;

/** Counts only forms that have one lemma: where there are two, the novels' choice is often wrong (`fällt`, `fällen`). */
function lemmaFrequencies(readings: Readings, novels: Novels): Map<string, number> {
  const frequencies = new Map<string, number>();
  for (const { form, wordClass, count } of novels.types.values()) {
    const all = (readings.get(form.toLowerCase()) ?? []).map(lemmaKey);
    const [key, rival] = new Set(all.filter((candidate) => candidate.startsWith(`${FAMILIES[wordClass]} `)));
    if (key && !rival) frequencies.set(key, (frequencies.get(key) ?? 0) + count);
  }
  return frequencies;
}

/** The lexicon's file: every form with its readings, function words first, then by the frequency of the lemma. */
export function buildReadings(novels: Novels): Buffer {
  const readings: Readings = new Map();
  for (const source of [functionWords, nouns, adjectives, verbs]) for (const entry of source()) add(readings, entry);
  addOldFunctionWords(readings);
  addShortVerbForms(readings, novels);
  addAttestedPlurals(readings, novels);
  const frequencies = lemmaFrequencies(readings, novels);
  const weight = (form: string, reading: Reading): number => {
    const { tag, lemma } = reading;
    if (!isContentTag(tag) && !isVerbTag(tag) && tag !== STEM) return 1e9;
    const frequency = frequencies.get(lemmaKey(reading)) ?? 0;
    const attested = novels.types.get(tag === 'NN' ? capitalize(form) : form)?.lemma === lemma;
    return (frequency + (lemma.toLowerCase() === form ? 1.5 : 1)) * (attested ? 3 : 1) * (isMarked(reading) ? 0.02 : 1);
  };
  for (const [form, list] of readings) list.sort((a, b) => weight(form, b) - weight(form, a));
  return encodeReadings(readings);
}

/** The usage file. Nouns that occur once are left out: they are many, and say little. */
export function buildUsage(novels: Novels, profiles: ReadonlyMap<string, string> = new Map()): Buffer {
  const usage = new Map<string, Usage>();
  for (const [form, { lemma, wordClass, count, determined }] of novels.types) {
    if (!WORD.test(form) || (count === 1 && wordClass === 'NOUN')) continue;
    const share = determined / count;
    usage.set(form, {
      wordClass,
      lemma: FAMILIES[wordClass] ? lemma : form,
      band: Math.min(Math.floor(Math.log2(count) / 2), 5),
      determined: count < 3 ? '' : String([0.05, 0.2, 0.5].filter((limit) => share > limit).length),
      profile: profiles.get(form) ?? '',
    });
  }
  return encodeUsage(usage);
}
