/** Follows who is writing. A `handShift` holds across elements, so a hand lies over whichever stretch is open. */
import type { FieldValue } from '../../base/text/fields.js';
import { type Node, setOf } from './nodes.js';
import type { Pointers } from './pointers.js';
import type { Register } from './register.js';
import { Stretch } from './stretch.js';

/** What one hand wrote from one place on. */
export class Writing {
  private stretch: Stretch | undefined;

  constructor(readonly hands: readonly FieldValue[]) {}

  over(outer: Stretch): Stretch {
    if (this.stretch?.parent !== outer) {
      this.stretch = new Stretch(outer);
      this.stretch.set('hand', this.hands);
    }
    return this.stretch;
  }
}

export const UNKNOWN_HAND = new Writing([]);

/** Their `hand` struck out, marked or restored the words, but did not write them. */
const INTERVENTIONS = setOf('del delSpan hi restore undo redo damage damageSpan transpose retrace subst metamark');
const CANCELLING = /strik|struck|eras|del|cancel|cross|underl|streich/i;

function isWriting({ name, attributes: { rend, type } }: Node): boolean {
  return !INTERVENTIONS.has(name) && !(name === 'mod' && CANCELLING.test(`${rend} ${type}`));
}

export class Hands {
  current = UNKNOWN_HAND;
  /** By the id at which an `addSpan` ends, the writing before it. */
  private readonly spans = new Map<string, Writing>();

  constructor(
    private readonly register: Register,
    private readonly pointers: Pointers,
  ) {}

  /** Gives the writing to go back to when the element ends, if its hand holds only inside it. */
  enter(node: Node): Writing | undefined {
    const { name, attributes, parent } = node;
    const before = this.current;
    if (this.spans.size > 0) this.current = this.spans.get(attributes['xml:id']) ?? before;
    if (name === 'handShift') {
      const hand = attributes.new ?? attributes.scribeRef ?? attributes.scribe;
      // With only a medium or a script, the same hand writes on.
      if (hand !== undefined || !(attributes.medium ?? attributes.script ?? attributes.scriptRef)) this.shift(hand);
      return undefined;
    }
    const hand = attributes.hand ?? (parent?.name === 'subst' ? parent.attributes.hand : undefined);
    if (hand === undefined || !isWriting(node)) return undefined;
    this.shift(hand);
    if (attributes.spanTo === undefined) return before;
    this.spans.set(this.pointers.idOf(attributes.spanTo.trim()), before);
    return undefined;
  }

  private shift(pointers: string | undefined): void {
    this.current = new Writing(this.register.valuesIn(pointers));
  }
}
