import { encodeReadings, encodeUsage, Lexicon, type Usage } from '../morphology/lexicon.js';
import {
  capitalize,
  familyOf,
  isContentTag,
  isVerbTag,
  type Reading,
  STEM,
  withoutUmlaut,
} from '../morphology/reading.js';
import { TAG_NUMBERS } from '../tag/builtin/stts.js';
import { attestedWords } from './attested-words.js';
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
    // `sehn` is `sehen`, and seldom `sehne`.
    if (readings.get(`${cut.slice(0, -1)}en`)?.some(({ tag }) => tag === 'VVINF') && cut.endsWith('hn')) continue;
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

/** Some readings are rare whatever the lemma: the dative in -e, subjunctives, `ihr gelangt`, a mere dative plural. */
function shareOfLemma({ inflection }: Reading): number {
  if (/^(:de[MN]|:\d.[GV]c|:2m..)+$/.test(inflection)) return 0.02;
  return /^:dm.$/.test(inflection) ? 0.25 : 1;
}

const lemmaKey = ({ tag, lemma }: Reading): string => `${tag === STEM ? 'ADJ' : familyOf(tag)} ${lemma}`;

/** Where a form has two lemmas, the edition's choice is often wrong (`fällt`, `fällen`), and counts for this little. */
const DOUBTFUL_SHARES: Readonly<Record<string, number>> = { NN: 0.3, V: 0.03, ADJ: 0.03 };

function lemmaFrequencies(readings: Readings, novels: Novels): Map<string, number> {
  const frequencies = new Map<string, number>();
  for (const { form, lemma, wordClass, count } of novels.types.values()) {
    const family = FAMILIES[wordClass];
    const all = (readings.get(form.toLowerCase()) ?? []).map(lemmaKey);
    const [only, rival] = new Set(all.filter((candidate) => candidate.startsWith(`${family} `)));
    const [key, share] = rival ? [`${family} ${lemma}`, DOUBTFUL_SHARES[family]] : [only, 1];
    if (key) frequencies.set(key, (frequencies.get(key) ?? 0) + count * share);
  }
  return frequencies;
}

/** The lexicon's file: every form with its readings, function words first, then by the frequency of the lemma. */
export function buildReadings(novels: Novels): Buffer {
  const readings: Readings = new Map();
  for (const source of [functionWords, nouns, adjectives, verbs]) for (const entry of source()) add(readings, entry);
  addOldFunctionWords(readings);
  addAttestedPlurals(readings, novels);
  const packaged = new Lexicon(encodeReadings(readings), encodeUsage(new Map()));
  for (const entry of attestedWords(packaged, novels)) add(readings, entry);
  addShortVerbForms(readings, novels);
  const frequencies = lemmaFrequencies(readings, novels);
  const weight = (form: string, reading: Reading): number => {
    const { tag, lemma } = reading;
    if (!isContentTag(tag) && !isVerbTag(tag) && tag !== STEM) return 1e9;
    const frequency = frequencies.get(lemmaKey(reading)) ?? 0;
    const attested = novels.types.get(tag === 'NN' ? capitalize(form) : form)?.lemma === lemma;
    return (frequency + (lemma.toLowerCase() === form ? 1.5 : 1)) * (attested ? 3 : 1) * shareOfLemma(reading);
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
