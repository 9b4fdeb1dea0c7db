export interface Lemma {
  readonly lemma: string;
  /** It comes from a rule or from the novels' automatic lemmas, not from the lexicon. */
  readonly guessed: boolean;
  /**
   * What in a sentence speaks for it, where a form has several lemmas under one tag. A noun's cue is its inflection
   * codes, with which the words before it must agree. A participle's is the auxiliary `haben` or `sein`, or a `dative`
   * pronoun; a name's is that it stands like a `genitive`. Empty for none.
   */
  readonly cue: string;
}

export function lemmaOf(lemma: string, guessed: boolean, cue: string = ''): Lemma {
  return { lemma, guessed, cue };
}
