/** Adds the source's own `w` and `pc` to a flow, and joins those that are parts of one word. */
import { type Element, withAttributes } from '../xml/events.js';
import { type Flow, LINE_END, type Piece, type Setting, SPACE } from './flow.js';
import type { KeptToken } from './kept-token.js';
import type { Mark } from './portion.js';

const FINAL_HYPHEN = /[-¬⸗]$/;

/** Marks a `w` or `pc` as no token. */
export function disown(mark: Mark): void {
  mark.content = withAttributes(mark.content as Element, { 'wf:reading': 'none' });
}

function pointsTo(from: Element, attribute: string, to: Element): boolean {
  const pointer = from.attributes[attribute];
  return pointer !== undefined && pointer.replace(/^#/, '') === to.attributes['xml:id'];
}

/** The word that `next` or `prev` makes `element` the rest of. They also link whole words, as a verb and its particle. */
function linkedHalf(flow: Flow, element: Element): Piece | undefined {
  const [{ piece, gap }] = flow.frontier;
  const first = piece?.kept?.content as Element | undefined;
  if (!piece || !first) return undefined;
  const isLinked = pointsTo(first, 'next', element) || pointsTo(element, 'prev', first);
  return isLinked && (gap & LINE_END || !(gap & SPACE) || FINAL_HYPHEN.test(piece.text)) ? piece : undefined;
}

export class OwnTokens {
  /** The token that a `part="M"` or `part="F"` would continue. */
  unfinished: Piece | undefined;
  /** Whether the last token has a `next`. */
  private isPointing = false;

  /** `end` is the token's end tag. */
  add(flow: Flow, token: KeptToken, end: Mark, setting: Setting): void {
    const { form, mark } = token;
    const { element } = token.part;
    const { part, next, prev } = element.attributes;
    const isWordHyphen = /^[-¬⸗]$/.test(form) && end.at === mark.at + 2 && flow.touching && !flow.touching.kept;
    const inParts = part === 'M' || part === 'F' ? this.unfinished : undefined;
    const begun = inParts ?? (this.isPointing || prev !== undefined ? linkedHalf(flow, element) : undefined);
    this.isPointing = next !== undefined;
    if (form === '' || isWordHyphen || begun !== inParts) disown(mark);
    if (isWordHyphen) flow.add(mark.at + 1, end.at, '-', setting);
    else if (begun) {
      begun.text = begun.text.replace(FINAL_HYPHEN, '') + form;
      if (part === 'F') this.unfinished = undefined;
      flow.frontier = flow.frontier.map(({ piece }) => ({ piece, gap: 0 }));
    } else if (form !== '') {
      const piece = flow.add(mark.at, end.at + 1, form, setting, mark);
      this.unfinished = part === 'I' ? piece : undefined;
    }
    if (token.endsWithSpace) flow.widen(SPACE);
  }
}
