/** The inflection codes of a form, as far as its lemma and tag tell them. */

import { adjectiveEnding, declined } from './adjectives.js';
import { analyze, analyzeCompound, parsesInAnySpelling } from './analysis.js';
import { mapOf, valueIn } from './collections.js';
import { lowerCased } from './host.js';
import { STTS_CODE_PAIRS } from './lists.js';
import { isVerbTag, type Parse } from './parse.js';
import type { WordList } from './word-list.js';

const STTS_CODES = mapOf(STTS_CODE_PAIRS);
/** What these tags say of a word that the lexicon lacks. */
const IMPLIED = mapOf('VVINF :OI VVIZU :OI VVPP :OZ');

function folded(lemma: string): string {
  return lowerCased(lemma).replaceAll('ß', 'ss');
}

/** A token with an STTS or UPOS tag and the DELA code of that. Its lemma is empty if it has none. */
export class TaggedForm {
  constructor(
    private readonly lexicon: WordList,
    private readonly form: string,
    private readonly lemma: string,
    private readonly tag: string,
    private readonly code: string,
  ) {}

  /** Those of the parses that fit. */
  private listedInflection(): string {
    const morphology = analyze(this.lexicon, this.form);
    let parses = this.fitting(parsesInAnySpelling(morphology));
    if (parses.length === 0 && !folded(this.form).startsWith(folded(this.lemma)))
      parses = this.fitting(parsesInAnySpelling(analyze(this.lexicon, this.form, true)));
    if (parses.length === 0 && morphology.origin === 'lexicon')
      parses = this.fitting(analyzeCompound(this.lexicon, this.form).parses);
    if (parses.length === 1) return parses[0].inflection;
    const codes = [''];
    for (const parse of parses)
      for (const code of parse.inflection.split(':')) if (!codes.includes(code)) codes.push(code);
    return codes.join(':');
  }

  inflection(): string {
    const listed = this.listedInflection();
    if (listed !== '') return listed;
    if (this.tag === 'ADJD' && lowerCased(this.form) === this.lemma) return ':up';
    const ending = this.tag === 'ADJA' ? adjectiveEnding(this.form) : '';
    const stem = this.form.slice(0, -ending.length);
    if (stem !== '' && lowerCased(stem) === this.lemma) return declined(ending, ':p');
    const implied = valueIn(IMPLIED, this.tag);
    return implied === undefined ? '' : implied;
  }

  private fitting(parses: readonly Parse[]): readonly Parse[] {
    const ofClass: Parse[] = [];
    for (const parse of parses) if (valueIn(STTS_CODES, parse.tag) === this.code) ofClass.push(parse);
    const ofLemma = this.withLemma(ofClass);
    // A finite `denken` is no infinitive; but `haben` has the same forms as a full verb and as an auxiliary.
    const ofTag: Parse[] = [];
    for (const parse of ofLemma) if (parse.tag.slice(2) === this.tag.slice(2)) ofTag.push(parse);
    return STTS_CODES.has(this.tag) && (ofTag.length > 0 || isVerbTag(this.tag)) ? ofTag : ofLemma;
  }

  /** Taggers disagree on the lemmas of articles and pronouns (`d`, `die`, `der`), so only other lemmas must match. */
  private withLemma(parses: readonly Parse[]): readonly Parse[] {
    if (this.lemma === '' || parses.length === 0) return parses;
    const lemmas = this.lemma.split('|').map<string>((own) => folded(own));
    const same: Parse[] = [];
    for (const parse of parses) if (lemmas.includes(folded(parse.lemma))) same.push(parse);
    if (same.length > 0) return same;
    if (this.code === 'DET' || this.code === 'PRON' || this.code === 'PDET') return parses;
    if (folded(this.form).charAt(0) !== lemmas[0].charAt(0)) return same;
    const modern = analyze(this.lexicon, this.lemma).spelling;
    for (const parse of parses) if (lowerCased(parse.lemma) === modern) same.push(parse);
    return same;
  }
}
