/** Finds the words and compounds that a form is likeliest to stand for: those with the least cost of edits and rarity. */
import { LONGEST_EDIT, LONGEST_SPELLING, PARTS } from '../measures';
import * as graph from '../word-graph';
import { letterAt, letterWritten, readBy, WORD, writtenBy } from './edits';
import * as found from './found';
import { aheadOf, Edge, ENDS, edgeAt, follow, isLast, kindsAfter, layOutEdges, letterOf, stepsOf } from './graph';
import { GROUP, offersAt, startWord } from './offers';

const STEP = PARTS / graph.EDGE_COST_STEPS;
/** Rare words are likelier as the head of a compound than alone. */
const HEAD_STEP = (4 * STEP) / 5;
const CHEAPEST_HEAD = 5 * PARTS;
const NEVER = 1000 * PARTS;
/** Some two words can be made of most runs of letters, so a compound that needs edits costs this more. */
const EDITED_COMPOUND = (7 * PARTS) / 2;
const SHORTEST_HEAD = 3;
const MOST_FIRST_PARTS = 2;

/** What the search is reading: a whole word, a head after either kind of first part, or the first, second … part. */
const WHOLE = 0;
const AFTER_PREFIX = -1;
const AFTER_MODIFIER = -2;

const SPELLING = memory.data(LONGEST_SPELLING + LONGEST_EDIT + 1);
let wordLength = 0;
let isOld = false;
let hasCapital = false;
let bound = 0;
let margin = 0;
let allowance = 0;
let stepsLeft = 0;
/** Any change at all costs this. */
let firstDoubt = 0;

/** Settings come in pairs, for text with no sign of age and for old text. All were chosen on held-out text. */
function byAge(recent: f64, old: f64): i32 {
  return i32((isOld ? old : recent) * PARTS);
}

/**
 * Searches for the first `length` letters of `WORD`, and gives the number of spellings. The word itself competes, even
 * if it is unknown: at `ownCost` for its letters, and dearly if it `hasOldMarks`, which no word has today.
 */
export function search(length: i32, capital: bool, old: bool, ownCost: i32, hasOldMarks: bool): i32 {
  layOutEdges();
  wordLength = length;
  hasCapital = capital;
  isOld = old;
  stepsLeft = old ? 2000 : 500;
  firstDoubt = byAge(1.5, 0);
  margin = byAge(1, 3.5);
  const dearestEdit = byAge(8, 9);
  startWord(length, i32(old), dearestEdit);
  const unknown = (capital ? byAge(4, 8) : byAge(7, 10)) + ownCost + (hasOldMarks ? dearestEdit : 0);
  found.forget();
  found.add(WORD, length, unknown, 0);
  bound = unknown + margin;
  // The word as it stands is quickly found, and then bounds the search for others.
  for (let round = 0; round < 2; round++) {
    allowance = round * byAge(10, 15);
    enter(WHOLE, 0, 0, 0, 0);
    if (length > SHORTEST_HEAD + 1) enter(1, 0, 0, 0, 0);
  }
  return found.countBelow(bound);
}

function enter(part: i32, at: i32, length: i32, cost: i32, edited: i32): void {
  const edge = edgeAt(part > 0 ? graph.FIRST_PARTS : graph.WORDS);
  // Until its head begins, a compound is charged for the cheapest.
  const total = cost + stepsOf(edge) * (part < 0 ? HEAD_STEP : STEP) + (part > 0 ? CHEAPEST_HEAD : 0);
  if (total < bound) visit(edge, part, at, length, total, edited, at > 0);
}

/** `at` letters of the word are read, and `length` are written. Nothing is inserted twice, or where two parts meet. */
function visit(edge: Edge, part: i32, at: i32, length: i32, cost: i32, edited: i32, inserted: bool): void {
  if (--stepsLeft < 0 || length > LONGEST_SPELLING) return;
  const step = part < 0 ? HEAD_STEP : STEP;
  const same = at === wordLength ? 0 : follow(edge, letterAt(at));
  if (same !== 0 && cost + stepsOf(same) * step < bound) {
    store<u8>(SPELLING + length, letterOf(same));
    visit(same, part, at + 1, length + 1, cost + stepsOf(same) * step, edited, false);
  }
  if (aheadOf(edge) & ENDS && (part > 0 ? !inserted && at + SHORTEST_HEAD <= wordLength : at === wordLength))
    finish(edge, part, at, length, cost, edited);
  const spent = cost + (edited === 0 ? firstDoubt : 0);
  const left = min(allowance - edited, bound - 1 - spent);
  if (left <= 0) return;
  for (let offers = offersAt(at); ; offers = offers.next) {
    for (let open = offers.open(aheadOf(edge), left, !inserted); open !== 0; open &= open - 1) {
      const price = offers.costOf(ctz(open));
      if (spent + price >= bound || stepsLeft < 0) return;
      const edit = offers.editOf(ctz(open));
      let total = spent + price;
      let next = edge;
      for (let letter = 0; letter < writtenBy(edit) && next !== 0; letter++) {
        next = follow(next, letterWritten(edit, letter));
        store<u8>(SPELLING + length + letter, letterOf(next));
        total += stepsOf(next) * step;
      }
      if (next === 0 || total >= bound) continue;
      visit(next, part, at + readBy(edit), length + writtenBy(edit), total, edited + price, readBy(edit) === 0);
    }
    if (offers.costOf(GROUP - 1) > left) return;
  }
}

/** Takes each kind of word that ends after this edge. */
function finish(last: Edge, part: i32, at: i32, length: i32, cost: i32, edited: i32): void {
  for (let next = kindsAfter(last); ; next++) {
    const edge = edgeAt(next);
    const kind = letterOf(edge);
    const total = cost + stepsOf(edge) * (part < 0 ? HEAD_STEP : STEP);
    if (part > 0) {
      enter(kind === graph.PREFIX ? AFTER_PREFIX : AFTER_MODIFIER, at, length, total - CHEAPEST_HEAD, edited);
      if (part < MOST_FIRST_PARTS) enter(part + 1, at, length, total - CHEAPEST_HEAD, edited);
    } else keep(length, total + misfit(kind, part) + (part < 0 && edited > 0 ? EDITED_COMPOUND : 0), edited);
    if (isLast(edge)) return;
  }
}

function misfit(kind: i32, part: i32): i32 {
  if (kind < graph.NOUN && part !== AFTER_MODIFIER) return NEVER;
  const isHead = kind <= graph.NOUN || kind === graph.ADJECTIVE || (kind === graph.VERB && part === AFTER_PREFIX);
  if (part !== WHOLE && !isHead) return NEVER;
  if (kind === graph.NOUN || kind === graph.NAME || kind === graph.NOUN_SUFFIX) return hasCapital ? 0 : byAge(9, 2.5);
  return hasCapital ? byAge(2.5, 2) : 0;
}

/** A spelling that costs `margin` more than the best is dropped. */
function keep(length: i32, cost: i32, edited: i32): void {
  if (cost >= bound) return;
  found.add(SPELLING, length, cost, edited);
  bound = found.costOf(0) + margin;
}
