import { encodeParses, encodeUsage, Lexicon, type Usage } from '../language/morphology/lexicon.js';
import {
  capitalize,
  familyOf,
  isContentTag,
  isVerbTag,
  type Parse,
  STEM,
  withoutUmlaut,
} from '../language/morphology/parse.js';
import { TAG_NUMBERS } from '../language/tag/builtin/stts.js';
import { attestedWords } from './attested-words.js';
import { type Entry, functionWords } from './function-words.js';
import type { Novels } from './novels.js';
import { adjectives, nouns, verbs } from './packaged-words.js';

const FAMILIES: Readonly<Record<string, string>> = { NOUN: 'NN', VERB: 'V', AUX: 'V', ADJ: 'ADJ' };
const WORD = /^\p{L}[\p{L}'-]*\.?$/u;

type Parses = Map<string, Parse[]>;

function add(parses: Parses, { form, tag, lemma, inflection }: Entry): void {
  if (tag !== STEM && !TAG_NUMBERS.has(tag)) return;
  const key = form.toLowerCase();
  const list = parses.get(key) ?? [];
  parses.set(key, list);
  const at = list.findIndex((parse) => parse.tag === tag && parse.lemma === lemma);
  if (at < 0) list.push({ tag, lemma, inflection });
  else if (tag !== STEM && !list[at].inflection.includes(inflection)) {
    list[at] = { tag, lemma, inflection: list[at].inflection + inflection };
  }
}

/** `sag` for `sage`, `wär` for `wäre`: only where the short form is not a word of its own, nouns aside. */
function addShortVerbForms(parses: Parses, novels: Novels): void {
  const short: Entry[] = [];
  for (const [form, list] of parses) {
    const cut = form.slice(0, -1);
    if (!form.endsWith('e') || parses.get(cut)?.some(({ tag }) => tag !== 'NN')) continue;
    // `sehn` is `sehen`, and seldom `sehne`.
    if (parses.get(`${cut.slice(0, -1)}en`)?.some(({ tag }) => tag === 'VVINF') && cut.endsWith('hn')) continue;
    for (const parse of list) {
      const spoken = parse.tag.endsWith('FIN') && novels.types.has(cut);
      if (spoken || parse.tag.endsWith('IMP')) short.push({ ...parse, form: cut });
    }
  }
  for (const entry of short) add(parses, entry);
}

/** Today's spelling of `dass` and the like is listed; the older one would be found, but not if a noun hides it. */
function addOldFunctionWords(parses: Parses): void {
  for (const entry of functionWords()) {
    if (/ss(?![aeiou])/.test(entry.form)) add(parses, { ...entry, form: entry.form.replace('ss', 'ß') });
  }
}

/** Of two nouns that are spelt alike, and of two plurals, the package keeps one: `Tags`, not `Tage`. The novels have the other. */
function addAttestedPlurals(parses: Parses, novels: Novels): void {
  for (const { form, lemma, wordClass, count } of novels.types.values()) {
    if (wordClass !== 'NOUN' || count < 2 || form === lemma) continue;
    const isLemma = (parse: Parse): boolean => parse.tag === 'NN' && parse.lemma === lemma;
    const gender = parses.get(lemma.toLowerCase())?.find(isLemma)?.inflection.at(-1);
    const listed = parses.get(form.toLowerCase())?.find(isLemma)?.inflection ?? '';
    const [plain, stem] = [form, lemma].map(withoutUmlaut);
    const ending = plain.startsWith(stem) ? plain.slice(stem.length) : '-';
    if (!gender || /:.m/.test(listed) || !/^(e|er|en|ern|n|)$/.test(ending)) continue;
    // Only a dative plural in -en shows that a form in -e is more than a dative singular.
    if (ending === 'e' && novels.types.get(`${form}n`)?.lemma !== lemma) continue;
    const dative = ending.endsWith('n') && (gender !== 'F' || form !== lemma + ending);
    const cases = dative ? 'd' : form.endsWith('n') ? 'ngda' : 'nga';
    for (const code of cases) add(parses, { form, tag: 'NN', lemma, inflection: `:${code}m${gender}` });
  }
}

/** Some parses are rare whatever the lemma: the dative in -e, subjunctives, `ihr gelangt`, a mere dative plural. */
function shareOfLemma({ inflection }: Parse): number {
  if (/^(:de[MN]|:\d.[GV]c|:2m..)+$/.test(inflection)) return 0.02;
  return /^:dm.$/.test(inflection) ? 0.25 : 1;
}

const lemmaKey = ({ tag, lemma }: Parse): string => `${tag === STEM ? 'ADJ' : familyOf(tag)} ${lemma}`;

/** Where a form has two lemmas, the edition's choice is often wrong (`fällt`, `fällen`), and counts for this little. */
const DOUBTFUL_SHARES: Readonly<Record<string, number>> = { NN: 0.3, V: 0.03, ADJ: 0.03 };

function lemmaFrequencies(parses: Parses, novels: Novels): Map<string, number> {
  const frequencies = new Map<string, number>();
  for (const { form, lemma, wordClass, count } of novels.types.values()) {
    const family = FAMILIES[wordClass];
    const all = (parses.get(form.toLowerCase()) ?? []).map(lemmaKey);
    const [only, rival] = new Set(all.filter((candidate) => candidate.startsWith(`${family} `)));
    const [key, share] = rival ? [`${family} ${lemma}`, DOUBTFUL_SHARES[family]] : [only, 1];
    if (key) frequencies.set(key, (frequencies.get(key) ?? 0) + count * share);
  }
  return frequencies;
}

/** The lexicon's file: every form with its parses, function words first, then by the frequency of the lemma. */
export function buildParses(novels: Novels): Buffer {
  const parses: Parses = new Map();
  for (const source of [functionWords, nouns, adjectives, verbs]) for (const entry of source()) add(parses, entry);
  addOldFunctionWords(parses);
  addAttestedPlurals(parses, novels);
  const packaged = new Lexicon(encodeParses(parses), encodeUsage(new Map()));
  for (const entry of attestedWords(packaged, novels)) add(parses, entry);
  addShortVerbForms(parses, novels);
  const frequencies = lemmaFrequencies(parses, novels);
  const weight = (form: string, parse: Parse): number => {
    const { tag, lemma } = parse;
    if (!isContentTag(tag) && !isVerbTag(tag) && tag !== STEM) return 1e9;
    const frequency = frequencies.get(lemmaKey(parse)) ?? 0;
    const attested = novels.types.get(tag === 'NN' ? capitalize(form) : form)?.lemma === lemma;
    return (frequency + (lemma.toLowerCase() === form ? 1.5 : 1)) * (attested ? 3 : 1) * shareOfLemma(parse);
  };
  for (const [form, list] of parses) list.sort((a, b) => weight(form, b) - weight(form, a));
  return encodeParses(parses);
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
