import {
  APART,
  CONTINUED,
  DOUBTFUL,
  JOIN,
  LINE_END,
  LOST,
  LOST_LETTERS,
  LOST_UNKNOWN,
  type Piece,
  SOFT_HYPHEN,
  SPACE,
  UNWRITTEN_HYPHEN,
} from './flow.js';
import { areGluedWords, areOneWord, isKnown, lettersAtEnd, lettersAtStart } from './known-words.js';

/**
 * How two pieces meet: apart; touching as two tokens; or as one run of text. In a run there is only markup between
 * them, or a line end, at which a hyphen may go, or stay, or be missing.
 */
export type Seam = 'space' | 'touch' | 'markup' | 'join' | 'unhyphen' | 'hyphen' | 'add-hyphen';

/** A hyphen before one of these stands for a missing half: `Ein- und Ausgang`. */
const CONJUNCTION =
  /^(?:[uv]nn?dt?|oder|u\.?|od?\.|&|bzw\.?|bezw\.|beziehungsweise|resp\.|respe[ck]tive|sowie|and|or)$/;
/** These do too, but they also end words: `Kür-bis`, `den-noch`. */
const CONJUNCTION_OR_ENDING = /^(?:bis|biß|noch|als|wie|aber|sondern|statt|anstatt|nebst|samt|sammt|contra|versus)$/;

/** Old prints and their transcribers write the hyphen as `=`, which after a single letter is more likely a sign. */
const HYPHENATED = /(?:[\p{L}\p{M}\d]-|\p{L}\p{M}?\p{L}\p{M}?=)$/u;

/** The text up to the end of a piece, from one that touches it if it is only a sign. */
function textUpTo({ text, gap, previous }: Piece): string {
  return text.length === 1 && gap === 0 ? `${previous?.text}${text}` : text;
}

function endsWithHyphen(piece: Piece): boolean {
  const last = piece.text[piece.text.length - 1];
  return (last === '-' || last === '=') && HYPHENATED.test(textUpTo(piece).slice(-5));
}

/** The letters before the hyphen with which a piece ends, written or not. `gap` follows the piece. */
export function stemBeforeHyphen(piece: Piece, gap: number): string | undefined {
  if (endsWithHyphen(piece)) return lettersAtEnd(textUpTo(piece).slice(0, -1));
  return gap & (SOFT_HYPHEN | UNWRITTEN_HYPHEN) ? lettersAtEnd(piece.text) : undefined;
}

function isSuspended(stem: string, next: string): boolean {
  if (CONJUNCTION.test(next)) return true;
  if (!CONJUNCTION_OR_ENDING.test(next) || (stem !== '' && isKnown(stem + next))) return false;
  return stem === '' || stem.length > 4 || (stem.length > 1 && isKnown(stem));
}

/** `before` is the text up to the hyphen. */
function seamAtHyphen(before: string, gap: number, { text }: Piece): Seam {
  if (!(gap & JOIN) && isSuspended(lettersAtEnd(before), text)) return 'space';
  if (/\d$/.test(before)) return 'hyphen';
  if (/^\[?\p{Ll}/u.test(text) || (/\p{Lu}{2}$/u.test(before) && /^\p{Lu}{2}/u.test(text))) return 'unhyphen';
  return /^[\p{L}\d]/u.test(text) || gap & JOIN || !(gap & SPACE) ? 'hyphen' : 'space';
}

export function seamBetween(left: Piece, gap: number, right: Piece): Seam {
  if (gap === SPACE || gap & LOST) return 'space';
  const isJoined =
    !(gap & SPACE) ||
    (gap & (JOIN | UNWRITTEN_HYPHEN)) !== 0 ||
    (gap & (SOFT_HYPHEN | LINE_END)) === (SOFT_HYPHEN | LINE_END);
  const isAtom = left.setting.atom !== undefined;
  if (left.kept || right.kept || gap & APART || left.setting.atom !== right.setting.atom) {
    return isJoined ? 'touch' : 'space';
  }
  if (gap & (LINE_END | CONTINUED) && !isAtom && endsWithHyphen(left)) {
    return seamAtHyphen(textUpTo(left).slice(0, -1), gap, right);
  }
  if (gap & UNWRITTEN_HYPHEN && !isAtom && /[\p{L}\p{M}\d]$/u.test(left.text)) {
    const seam = seamAtHyphen(left.text, gap | SPACE, right);
    return seam === 'unhyphen' ? 'join' : seam === 'hyphen' ? 'add-hyphen' : seam;
  }
  if (gap & DOUBTFUL && !isAtom) {
    const halves = [lettersAtEnd(left.text), lettersAtStart(right.text)] as const;
    if (isJoined ? areGluedWords(...halves) : areOneWord(...halves)) return isJoined ? 'space' : 'join';
  }
  if (!isJoined) return 'space';
  // A stop that was deleted for a comma makes no abbreviation: `Wald<del>.</del>,`.
  const isOtherReading = left.setting.branch !== right.setting.branch && right.setting.reading !== 'original';
  if (isOtherReading && /^[.,;:!?]+$/.test(right.text)) return 'touch';
  const isEdited = left.setting.isEdited !== right.setting.isEdited && /^\p{Ll}/u.test(right.text);
  return gap === 0 && !isEdited ? 'markup' : 'join';
}

/** Until 1996 `ck` was divided as `k-k`. A true `kk` is in the lexicon, or follows a whole word: `Musik-kenner`. */
function withCk(stem: string, next: string): string {
  if (!/[aeiouäöüy]k$/i.test(stem) || next[0] !== 'k') return stem;
  const [before, after] = [lettersAtEnd(stem), lettersAtStart(next)];
  if (isKnown(before + after)) return stem;
  const isCk = isKnown(`${before.slice(0, -1)}c${after}`) || (/^k[eiul]/.test(next) && !isKnown(before));
  return isCk ? `${stem.slice(0, -1)}c` : stem;
}

/** What becomes of the text before a joining seam, where `next` follows it. */
export function textBefore(seam: Seam, text: string, next: string): string {
  if (seam === 'unhyphen') return withCk(text.slice(0, -1), next);
  if (seam === 'hyphen') return `${text.slice(0, -1)}-`;
  return seam === 'add-hyphen' ? `${text}-` : seam === 'join' ? withCk(text, next) : text;
}

/** Whether words are lost before a piece. Lost letters between a space and a punctuation mark were a word. */
export function isAfterGap({ gap, text, previous }: Piece): boolean {
  if (gap < LOST || !previous) return false;
  if (gap & (LOST | LOST_UNKNOWN)) return true;
  return (gap & LOST_LETTERS) !== 0 && (gap & SPACE) !== 0 && !/^[\p{L}\d]/u.test(text);
}

export function isJoining(seam: Seam): boolean {
  return seam !== 'space' && seam !== 'touch';
}
