import { EDGE, tagNumber, tagSet } from './stts.js';
import { placeholder } from './vocabulary.js';

export const BOUNDARY = tagSet('$, $. $( EDGE');
export const STOP = tagSet('$. EDGE');
export const FINITE = tagSet('VVFIN VAFIN VMFIN VVIMP VAIMP');
export const NONFINITE = tagSet('VVINF VVPP VVIZU VAINF VAPP VMINF VMPP');
export const KON = tagNumber('KON');
/** Stands where there is no tag to name. */
export const NOTHING = EDGE + 1;
const OPENER = tagSet('KOUS KOUI PRELS PRELAT PWS PWAT PWAV');
const VAFIN = tagNumber('VAFIN');

/** What a walk from left to right has met of the current clause. German puts a clause's verbs far apart. */
export class Clause {
  /** The conjunction or finite verb that governs this stretch, and the same before the last punctuation. */
  governor = NOTHING;
  outer = NOTHING;
  /** 1 after `und` and the like. */
  coordinated = 0;
  length = 0;
  /** The last finite verb of a main clause, as a word. */
  verb = 0;
  /** The one before it, whose clause it may only have interrupted: `Ich gebe, sagte er, nicht auf`. */
  earlierVerb = 0;
  lastVerbTag = NOTHING;
  private subordinate = false;

  start(): void {
    this.governor = this.outer = this.lastVerbTag = NOTHING;
    this.subordinate = false;
    this.coordinated = this.length = 0;
    this.verb = this.earlierVerb = placeholder(EDGE);
  }

  /** `verbKey` tells the auxiliaries apart, each of which takes other verb forms. */
  advance(word: number, verbKey: number, tag: number, nextTag: number): void {
    this.length++;
    if (BOUNDARY[tag]) {
      // After a finished subordinate clause, the clause that it interrupted goes on.
      const finished = this.subordinate && this.lastVerbTag !== NOTHING;
      if (STOP[tag]) this.outer = NOTHING;
      else if (this.governor !== NOTHING && !finished) this.outer = this.governor;
      this.governor = this.lastVerbTag = NOTHING;
      this.subordinate = false;
      this.coordinated = this.length = 0;
    } else if (OPENER[tag]) {
      this.governor = tag;
      this.subordinate = true;
      this.coordinated = 0;
      this.lastVerbTag = NOTHING;
    } else if (FINITE[tag]) {
      const final = this.subordinate && (BOUNDARY[nextTag] === 1 || nextTag === KON);
      this.coordinated = 0;
      this.lastVerbTag = final ? tag : NOTHING;
      if (final) return;
      this.governor = tag === VAFIN ? verbKey : tag;
      this.subordinate = false;
      this.earlierVerb = this.verb;
      this.verb = word;
    } else if (NONFINITE[tag]) {
      this.lastVerbTag = tag;
    } else if (tag === KON) {
      this.coordinated = 1;
      if (this.length === 1) this.length = 0;
    }
  }
}
