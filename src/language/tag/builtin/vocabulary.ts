import { fold } from '../../../base/text/fold.js';
import { printable } from '../../../base/text/printable.js';
import type { Lexicon } from '../../morphology/lexicon.js';
import { formInLine } from '../../vertical/line.js';
import type { CodeLists } from './code-lists.js';
import { Core } from './core.js';
import { NO_CUE } from './measures.js';
import { TAGS } from './stts.js';
import type { UserLexicon } from './user-lexicon.js';
import type { Weights } from './weights.js';

/** A core, and the lexicon's answers to what it asks about a word that it sees for the first time. */
export class Vocabulary {
  readonly core: Core;
  /** Those of STTS, and then any others that markup has settled. */
  readonly tags = [...TAGS];
  /** Whether the core holds a text that must not reach a terminal. */
  holdsUnprintable = false;
  /** With these, new analyses get their dictionary codes, which takes far less time now than later. */
  codes: CodeLists | undefined;
  private readonly texts = new Map<number, string>();
  /** The form that was described last, which is the next to be analysed. */
  private described: string | undefined;

  constructor(
    private readonly lexicon: Lexicon,
    weights: Weights,
    private readonly user: UserLexicon,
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
    const { core } = this;
    const { exports } = core;
    const word = this.lexicon.analyzer.newWord(form, mayBeInitial, old);
    const { verb, particle } = word;
    const preference = this.user.preference(form, mayBeInitial, word);
    if (preference) for (const tag of preference.tags) exports.prefer(tag, preference.bonus);
    const note = core.note(verb.length + particle.length);
    const verbLength = core.write(verb, note);
    const particleLength = core.write(particle, note + verbLength);
    const { integers } = core;
    word.copyHashes(integers, core.hashes);
    const allowed = word.copyAllowed(integers, core.allowed);
    const features = word.copyFeatures(integers, core.features);
    exports.addWord(allowed, features, verbLength, particleLength, word.flags, word.age);
    this.described = form;
  }

  private analyze(form: string, tag: string, old: boolean): void {
    const { core } = this;
    this.described = undefined;
    let lemmas = this.lexicon.analyzer.newLemmas(form, tag, old);
    const { norm } = lemmas[0];
    const own = this.user.lemma(form, norm || undefined, tag, lemmas[0]);
    if (own !== undefined && (own !== lemmas[0].lemma || lemmas[0].guessed)) {
      lemmas = [{ lemma: own, norm, guessed: false, cue: NO_CUE, cueValue: 0 }];
      this.holdsUnprintable ||= printable(own) !== own;
    }
    let longest = 0;
    for (const { lemma } of lemmas) longest = Math.max(longest, lemma.length);
    // Rivals must lie side by side, so the note may not move between them.
    const note = core.note(longest + norm.length);
    for (const { lemma, guessed, cue, cueValue } of lemmas) {
      const codes = this.codes?.numberFor(form, lemma, tag) ?? 0;
      const length = core.write(lemma, note);
      core.exports.addLemma(length, core.write(norm, note + length), Number(guessed), cue, cueValue, codes);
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
