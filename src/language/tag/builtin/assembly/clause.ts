/** What a walk from left to right has met of the current clause. German puts a clause's verbs far apart. */
import { Place } from './sentence';
import { BOUNDARY, FINITE, has, KON, NONFINITE, NOTHING, STOP, tagNumber, tagSet } from './tags';
import { EDGE_WORD } from './vocabulary';

const OPENER = tagSet('KOUS KOUI PRELS PRELAT PWS PWAT PWAV');
const VAFIN = tagNumber('VAFIN');

/** The conjunction or finite verb that governs this stretch, and the same before the last punctuation. */
export let governor = NOTHING;
export let outer = NOTHING;
/** 1 after `und` and the like. */
export let coordinated = 0;
export let length = 0;
/** The last finite verb of a main clause. */
export let verb = EDGE_WORD;
/** The one before it, whose clause it may only have interrupted: `Ich gebe, sagte er, nicht auf`. */
export let earlierVerb = EDGE_WORD;
export let lastVerbTag = NOTHING;
let isSubordinate = false;

export function start(): void {
  governor = outer = lastVerbTag = NOTHING;
  isSubordinate = false;
  coordinated = length = 0;
  verb = earlierVerb = EDGE_WORD;
}

export function advance(place: Place): void {
  const tag = place.tag;
  length++;
  if (has(BOUNDARY, tag)) {
    // After a finished subordinate clause, the clause that it interrupted goes on.
    const isFinished = isSubordinate && lastVerbTag !== NOTHING;
    if (has(STOP, tag)) outer = NOTHING;
    else if (governor !== NOTHING && !isFinished) outer = governor;
    governor = lastVerbTag = NOTHING;
    isSubordinate = false;
    coordinated = length = 0;
  } else if (has(OPENER, tag)) {
    governor = tag;
    isSubordinate = true;
    coordinated = 0;
    lastVerbTag = NOTHING;
  } else if (has(FINITE, tag)) {
    const isFinal = isSubordinate && (has(BOUNDARY, place.at(1).tag) || place.at(1).tag === KON);
    coordinated = 0;
    lastVerbTag = isFinal ? tag : NOTHING;
    if (isFinal) return;
    // Each auxiliary takes other verb forms.
    governor = tag === VAFIN ? place.word.verbKey : tag;
    isSubordinate = false;
    earlierVerb = verb;
    verb = place.word;
  } else if (has(NONFINITE, tag)) {
    lastVerbTag = tag;
  } else if (tag === KON) {
    coordinated = 1;
    if (length === 1) length = 0;
  }
}
