import { hashText } from '../../base/text/hash.js';

const HASHED = 40;
/** In characters. A block of the usual length or more always ends a portion that is long enough. */
const [SHORTEST, USUAL, LONGEST] = [300, 2000, 20_000];

/**
 * Chooses the blocks at which portions end, each by its own text. Counting characters would do for tagging, but then
 * a correction would move all later ends, and no later portion would be the one whose recording is stored.
 */
export class PortionEnds {
  private hash = 0;
  private length = 0;

  text(text: string): void {
    this.hash = Math.imul(this.hash ^ hashText(text.slice(-HASHED)), 0x9e3779b1) >>> 8;
    this.length += text.length;
  }

  /** Asked at the end of each block. `isAwaitingPart` says that a word goes on in a later one. */
  endsHere(portionLength: number, isAwaitingPart: boolean): boolean {
    const isChosen = this.hash % USUAL < this.length;
    this.hash = this.length = 0;
    return portionLength > LONGEST || (isChosen && portionLength > SHORTEST && !isAwaitingPart);
  }
}
