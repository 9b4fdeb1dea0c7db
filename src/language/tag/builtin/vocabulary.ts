import { fold } from '../../../base/text/fold.js';
import { hashText } from '../../../base/text/hash.js';
import { printable } from '../../../base/text/printable.js';
import { PARTICLES } from '../../morphology/analysis.js';
import { type Cue, type Lemma, lemmasOf } from '../../morphology/lemmatizer.js';
import type { Lexicon } from '../../morphology/lexicon.js';
import { isCapitalized, isNounTag } from '../../morphology/parse.js';
import { underTag } from '../../morphology/under-tag.js';
import { ageOf } from '../../spelling/age.js';
import { normOf } from '../../spelling/norm.js';
import { formInLine } from '../../vertical/line.js';
import { Core } from './core.js';
import * as measures from './measures.js';
import { TAGS, tagNumber } from './stts.js';
import type { UserLexicon } from './user-lexicon.js';
import type { Weights } from './weights.js';
import { agreementBits, describeWord } from './word-features.js';

const PTKVZ = tagNumber('PTKVZ');
const flagged = (flag: number, forms: readonly string[]): [string, number][] => forms.map((form) => [form, flag]);
const FLAGS: ReadonlyMap<string, number> = new Map([
  ...flagged(measures.IS_QUOTE, [...`"'«»‹›„“”‚‘’`, "''", '``']),
  ...flagged(measures.IS_TITLE, 'Herr Herrn Frau Fräulein Familie Doktor Professor'.split(' ')),
]);
const DATIVE = /^(mir|dir|ihm|ihr|ihnen|wem)$/i;

/** Gives the number under which a list of its own has a token's dictionary codes. */
export type CodeNumbers = (form: string, lemma: string, tag: string) => number;

function kindOf(cue: Cue | undefined): [kind: number, value: number] {
  if (!cue) return [measures.NO_CUE, 0];
  if (agreementBits(cue) !== 0) return [measures.AGREEMENT_CUE, agreementBits(cue)];
  if (cue === 'genitive') return [measures.GENITIVE_CUE, 0];
  return cue === 'dative' ? [measures.DATIVE_CUE, 0] : [measures.AUXILIARY_CUE, hashText(cue)];
}

/** A core, and the lexicon's answers to what it asks about a word that it sees for the first time. */
export class Vocabulary {
  readonly core: Core;
  /** Those of STTS, and then any others that markup has settled. */
  readonly tags = [...TAGS];
  /** Whether the core holds a text that must not reach a terminal. */
  holdsUnprintable = false;
  private readonly texts = new Map<number, string>();
  /** The form that was described last, which is the next to be analysed. */
  private described: string | undefined;

  constructor(
    private readonly lexicon: Lexicon,
    weights: Weights,
    private readonly user: UserLexicon,
    private readonly codeNumbers?: CodeNumbers,
  ) {
    this.core = new Core(weights, {
      describe: (form, length, initial, old) => this.describe(this.core.read(form, length), initial === 1, old === 1),
      analyze: (form, length, tag, old) =>
        this.analyze(this.described ?? this.core.read(form, length), this.tags[tag], old === 1),
      combine: (particle, verb) => lexicon.has(this.textAt(particle) + this.textAt(verb)),
      clean: (line, length) => this.clean(formInLine(this.core.read(line, length))),
    });
  }

  numberOf(tag: string): number {
    const known = this.tags.indexOf(tag);
    return known < 0 ? this.tags.push(tag) - 1 : known;
  }

  private textAt(start: number): string {
    const text = this.texts.get(start) ?? this.core.textAt(start);
    this.texts.set(start, text);
    return text;
  }

  /** `mayBeInitial` says that the word's place would explain a capital letter, `old` that its sentence is old. */
  private describe(form: string, mayBeInitial: boolean, old: boolean): void {
    const { core, lexicon } = this;
    const { exports } = core;
    const initial = mayBeInitial && isCapitalized(form);
    const description = describeWord(lexicon, form, initial, old);
    const { morphology, verb, features, key, ending, shape, signature, profile, agreement } = description;
    const preference = this.user.preference(form, initial, description);
    const allowed = preference ? [...new Set([...description.allowed, ...preference.tags])] : description.allowed;
    // Some prepositions are seldom particles, but plainly so where they are.
    if (description.parses.some(({ tag }) => tag === 'PTKVZ')) exports.prefer(PTKVZ, 0);
    if (preference) for (const tag of preference.tags) exports.prefer(tag, preference.bonus);
    const particle = PARTICLES.has(morphology.spelling) ? morphology.spelling : '';
    const flags =
      (FLAGS.get(form) ?? 0) |
      (particle ? measures.IS_PARTICLE : 0) |
      (form.length <= 5 && DATIVE.test(form) ? measures.IS_DATIVE_PRONOUN : 0);
    const age = old ? 0 : ageOf(lexicon, form, morphology);
    const note = core.note(verb.length + particle.length);
    const verbLength = core.write(verb, note);
    const particleLength = core.write(particle, note + verbLength);
    const { bytes, integers } = core;
    for (let at = 0; at < allowed.length; at++) bytes[core.allowed + at] = allowed[at];
    for (let at = 0; at < features.length; at++) integers[core.features + at] = features[at];
    exports.addWord(allowed.length, features.length, verbLength, particleLength, flags, age);
    exports.setHashes(key, ending, shape, signature, profile, verb === '' ? 0 : hashText(verb), agreement);
    this.described = form;
  }

  private analyze(form: string, tag: string, old: boolean): void {
    const { lexicon, core } = this;
    this.described = undefined;
    const morphology = underTag(lexicon, form, tag, old);
    const norm =
      tag === 'FM' || tag === 'XY'
        ? undefined
        : normOf(form, morphology, old, isNounTag(tag) && morphology.parses.length > 0);
    let lemmas: readonly Lemma[] = lemmasOf(lexicon, norm ?? form, tag, morphology);
    const own = this.user.lemma(form, norm, tag, lemmas[0]);
    if (own !== undefined && (own !== lemmas[0].lemma || lemmas[0].guessed)) {
      lemmas = [{ lemma: own, guessed: false }];
      this.holdsUnprintable ||= printable(own) !== own;
    }
    let longest = 0;
    for (const { lemma } of lemmas) longest = Math.max(longest, lemma.length);
    // Rivals must lie side by side, so the note may not move between them.
    const note = core.note(longest + (norm?.length ?? 0));
    for (const { lemma, guessed, cue } of lemmas) {
      const [kind, value] = kindOf(lemmas.length > 1 ? cue : undefined);
      const codes = this.codeNumbers?.(form, lemma, tag) ?? 0;
      const length = core.write(lemma, note);
      core.exports.addLemma(length, norm ? core.write(norm, note + length) : 0, Number(guessed), kind, value, codes);
    }
  }

  private clean(shown: string): void {
    const { core } = this;
    const form = fold(shown) || shown;
    const visible = printable(shown);
    this.holdsUnprintable ||= visible !== shown;
    const note = core.note(visible.length + form.length);
    const length = core.write(visible, note);
    core.exports.setLine(length, core.write(form, note + length));
  }
}
