import type { Part } from '../normalize/resolver.js';
import { CONTINUED, type Flow, SOFT_HYPHEN } from './flow.js';
import { isKnown } from './known-words.js';
import { stemBeforeHyphen } from './seams.js';

/** Characters within which a word that ends a block with a hyphen may go on, as it does past a page's footnotes. */
const FARTHEST_HALF = 5000;

interface Broken {
  readonly flow: Flow;
  readonly stem: string;
  /** Whether the source says that the word goes on, as `¬` does. A hyphen might be a dash. */
  readonly isMarked: boolean;
  readonly end: number;
  /** How deep in notes it lies. */
  readonly depth: number;
  /** Whether other text has followed it. */
  isPassed: boolean;
}

/** Past other text, only the lexicon can tell. Right after a hyphen, anything fits but a word after a word. */
function completes({ stem, isMarked, isPassed }: Broken, rest: string): boolean {
  return isKnown(stem + rest) || (!isPassed && (isMarked || !isKnown(stem) || !isKnown(rest)));
}

/** The flows that have ended but may be taken up again: by the second half of a word, or where `next` points. */
export class Continuations {
  private broken: Broken | undefined;
  private readonly linked = new Map<number, Flow>();
  private awaited: { readonly flow: Flow; readonly part: Part } | undefined;

  get isWaiting(): boolean {
    return this.broken !== undefined || this.linked.size > 0 || this.awaited !== undefined;
  }

  ended(flow: Flow, depth: number, position: number): void {
    const [{ piece, gap }] = flow.frontier;
    const stem = piece && !flow.sentence ? stemBeforeHyphen(piece, gap) : undefined;
    const isMarked = (gap & (CONTINUED | SOFT_HYPHEN)) !== 0;
    const isOver = this.broken && position - this.broken.end > FARTHEST_HALF;
    if (stem && depth <= (this.broken?.depth ?? depth)) {
      this.broken = { flow, stem, isMarked, end: position, depth, isPassed: false };
    } else if (isOver) this.broken = undefined;
  }

  open(part: Part): void {
    const flow = part.prev === undefined ? undefined : this.linked.get(part.prev);
    if (!flow) return;
    this.linked.delete(part.prev as number);
    this.awaited = { flow, part };
  }

  /** `last` is the flow with which the element ended, and `depth` that of the text after it. */
  close(part: Part, last: Flow | undefined, depth: number): void {
    if (this.awaited?.part === part) this.awaited = undefined;
    if (this.broken && this.broken.depth > depth) this.broken = undefined;
    if (part.next !== undefined && last) this.linked.set(part.next, last);
  }

  /** The flow that `text` goes on with, where it would otherwise start `fresh`. */
  resumedBy(text: string, fresh: Flow, depth: number): Flow | undefined {
    const { awaited, broken } = this;
    this.awaited = undefined;
    if (awaited && !awaited.flow.sentence === !fresh.sentence) {
      if (broken?.flow === awaited.flow) this.broken = undefined;
      return awaited.flow;
    }
    if (broken?.depth !== depth || fresh.sentence) return undefined;
    const rest = /^\s*(\p{Ll}[\p{L}\p{M}]*)/u.exec(text)?.[1];
    const fits = rest !== undefined && completes(broken, rest);
    broken.isPassed = true;
    if (fits) this.broken = undefined;
    return fits ? broken.flow : undefined;
  }
}
