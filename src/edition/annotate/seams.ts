import { JOIN, LINE_END, LOST, LOST_LETTERS, LOST_UNKNOWN, type Piece, SOFT_HYPHEN, SPACE } from './flow.js';

/**
 * How two pieces meet: apart; touching as two tokens; or as one run of text, with only markup between them, across a
 * line end, or across a line end whose hyphen goes.
 */
export type Seam = 'space' | 'touch' | 'markup' | 'join' | 'unhyphen';

/** A hyphen before one of these stands for a missing half: `Ein- und Ausgang`. */
const CONJUNCTION = /^(?:und|vnd|oder|u\.|od\.|&|bzw\.|resp\.|sowie|and|or)$/;

function endsWithHyphen({ text, gap, previous }: Piece): boolean {
  if (!text.endsWith('-')) return false;
  return /[\p{L}\p{M}\d]-$/u.test(text.length === 1 && gap === 0 ? `${previous?.text}-` : text);
}

function seamAtHyphen(left: Piece, gap: number, right: Piece): Seam {
  if (!(gap & JOIN) && CONJUNCTION.test(right.text)) return 'space';
  if (/\d-$/.test(left.text)) return 'join';
  if (/^\p{Ll}/u.test(right.text) || (/\p{Lu}{2}-$/u.test(left.text) && /^\p{Lu}{2}/u.test(right.text))) {
    return 'unhyphen';
  }
  return /^[\p{L}\d]/u.test(right.text) || gap & JOIN || !(gap & SPACE) ? 'join' : 'space';
}

export function seamBetween(left: Piece, gap: number, right: Piece): Seam {
  if (gap === SPACE || gap & LOST) return 'space';
  const isJoined =
    !(gap & SPACE) || (gap & JOIN) !== 0 || (gap & (SOFT_HYPHEN | LINE_END)) === (SOFT_HYPHEN | LINE_END);
  if (left.kept || right.kept || left.setting.atom !== right.setting.atom) return isJoined ? 'touch' : 'space';
  if (gap & LINE_END && !left.setting.atom && endsWithHyphen(left)) return seamAtHyphen(left, gap, right);
  if (!isJoined) return 'space';
  // A stop that was deleted for a comma makes no abbreviation: `Wald<del>.</del>,`.
  const isOtherReading = left.setting.branch !== right.setting.branch && right.setting.reading !== 'original';
  if (isOtherReading && /^[.,;:!?]+$/.test(right.text)) return 'touch';
  return gap === 0 ? 'markup' : 'join';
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
