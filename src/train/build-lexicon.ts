import { encodeUsage, type Lexicon } from '../language/morphology/lexicon.js';
import { isNounTag, type Parse, STEM } from '../language/morphology/parse.js';
import type { Usage } from '../language/morphology/usage.js';
import { TAG_NUMBERS } from '../language/tag/builtin/stts.js';
import { attestedWords } from './attested-words.js';
import type { TaggedSentence } from './corpora.js';
import { corpusWords } from './corpus-words.js';
import { type Entry, functionWords, suffixes } from './function-words.js';
import { rankLemmas } from './lemma-ranking.js';
import { contentWords, type FormList, uninflectedWords } from './listed-words.js';
import type { Novels } from './novels.js';
import { oldFunctionWords } from './old-function-words.js';

const FAMILIES: Readonly<Record<string, string>> = { NOUN: 'NN', VERB: 'V', AUX: 'V', ADJ: 'ADJ' };
const WORD = /^\p{L}[\p{L}'-]*\.?$/u;

export type Parses = Map<string, Parse[]>;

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

/** `sag` for `sage`, `wär` for `wäre`. Where the short form is an adjective too, only as an imperative: `wach`. */
function addShortVerbForms(parses: Parses, novels: Novels): void {
  const short: Entry[] = [];
  for (const [form, list] of parses) {
    const cut = form.slice(0, -1);
    const others = parses.get(cut)?.filter(({ tag }) => !isNounTag(tag)) ?? [];
    if (!form.endsWith('e') || others.some(({ tag }) => tag !== 'ADJD')) continue;
    // `sehn` is `sehen`, and seldom `sehne`.
    if (parses.get(`${cut.slice(0, -1)}en`)?.some(({ tag }) => tag === 'VVINF') && cut.endsWith('hn')) continue;
    for (const parse of list) {
      const spoken = parse.tag.endsWith('FIN') && novels.types.has(cut) && others.length === 0;
      if (spoken || parse.tag.endsWith('IMP')) short.push({ ...parse, form: cut });
    }
  }
  for (const entry of short) add(parses, entry);
}

/** The listed words with their parses, function words first. */
export function listedParses(list: FormList, novels: Novels): Parses {
  const parses: Parses = new Map();
  for (const entry of [...functionWords(), ...suffixes()]) add(parses, entry);
  for (const entry of contentWords(list)) add(parses, entry);
  for (const entry of uninflectedWords(list)) if (!parses.has(entry.form)) add(parses, entry);
  addShortVerbForms(parses, novels);
  rankLemmas(parses, novels);
  return parses;
}

/** Adds the words of the old prints and the novels. `listed` tells which of their forms are only old spellings. */
export function addAttestedWords(
  parses: Parses,
  listed: Lexicon,
  novels: Novels,
  corpus: readonly TaggedSentence[],
): void {
  for (const entry of oldFunctionWords(listed, corpus)) add(parses, entry);
  for (const entry of attestedWords(listed, novels)) add(parses, entry);
  const further = [...attestedWords(listed, corpusWords(corpus))].filter(({ form }) => !parses.has(form.toLowerCase()));
  for (const entry of further) add(parses, entry);
  rankLemmas(parses, novels);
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
