/** Chooses the sentence's tags greedily from left to right, once for each table of weights. */
import { SCALE } from '../measures';
import * as clause from './clause';
import { describe, startPass } from './context';
import { end, first, Place } from './sentence';
import { score, scoreOf, tableOf } from './weights';

/** A tag that leads by these log odds in the first pass is not looked at again. */
const CERTAIN = (7 * SCALE) / 2;

/** Gives how far the choice is ahead of the next best. */
function choose(place: Place, pass: i32): i32 {
  score(tableOf(pass), place.word.tags, describe(place, pass));
  let best = -1 << 24;
  let second = best;
  let chosen = 0;
  let candidate = place.word.first;
  for (let left = i32(place.word.count); left > 0; left--, candidate = candidate.next) {
    const tag = i32(candidate.tag);
    const sum = i32(select(candidate.inFirstPass, candidate.inSecondPass, pass === 0)) + scoreOf(tag);
    chosen = select(tag, chosen, sum > best);
    second = max(second, min(best, sum));
    best = max(best, sum);
  }
  place.tag = chosen;
  return best - second;
}

export function decode(passes: i32): void {
  let last = end;
  for (let pass = 0; pass < passes; pass++) {
    while (last !== first && !last.at(-1).isInDoubt) last = last.at(-1);
    if (last === first) return;
    startPass(pass);
    for (let place = first; place !== last; place = place.at(1)) {
      if (place.isInDoubt) place.isInDoubt = i32(choose(place, pass) < CERTAIN);
      clause.advance(place);
    }
  }
}
