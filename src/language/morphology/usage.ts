/** How a form is used in the novels. */
export interface Usage {
  /** The UPOS tag and the lemma that the edition's automatic annotation gives it. */
  readonly wordClass: string;
  readonly lemma: string;
  /** Its frequency, from 0 (once) in steps of a factor of four. */
  readonly band: number;
  /** How often it follows a determiner, from 0 to 3; empty for rare words. */
  readonly determined: string;
  /** Its commonest tags under a first model, such as `VVPP ADJD`. */
  readonly profile: string;
}

/** A form that the novels lack has the band `absent`. */
export function bandOf(usage: Usage | undefined, absent: number = -1): number {
  return usage ? usage.band : absent;
}

export function isUsedAs(usage: Usage | undefined, wordClass: string): boolean {
  return usage ? usage.wordClass === wordClass : false;
}
