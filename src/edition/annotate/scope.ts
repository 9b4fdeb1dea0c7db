import type { Part } from '../normalize/resolver.js';
import { Flow, type Setting } from './flow.js';
import type { Stretch } from './pointers/plan.js';
import { inForce, StretchForks } from './stretches.js';
import { Variants } from './variants.js';

/**
 * The document, or something in it that the text around reads past: a note, a sentence or a block. Its text is one
 * flow after the other, which elements and stretches fork.
 */
export class Scope {
  flow: Flow;
  variants: Variants;
  /** The flow that ended last. */
  last: Flow | undefined;
  private forks: StretchForks | undefined;

  /** `unaffected` are open stretches that do not reach into it. */
  constructor(
    readonly part: Part | undefined,
    flow: Flow,
    private readonly unaffected: readonly Stretch[] = [],
  ) {
    this.flow = flow;
    this.variants = new Variants(flow);
  }

  get isForked(): boolean {
    return this.variants.isForked || this.forks?.isEmpty === false;
  }

  /** Goes on with another flow. */
  turnTo(flow: Flow): void {
    this.flow = flow;
    this.variants = new Variants(flow);
    this.forks = undefined;
  }

  endFlow(): Flow {
    this.forks?.settle([], 0);
    const ended = this.flow;
    this.last = ended;
    this.turnTo(new Flow());
    return ended;
  }

  /** Hears which stretches are open. */
  settle(stretches: readonly Stretch[]): void {
    if (stretches.length === 0 && !this.forks) return;
    this.forks ??= new StretchForks(this.flow);
    const wanted = inForce(stretches).filter((stretch) => !this.unaffected.includes(stretch));
    if (this.forks.settle(wanted, this.variants.depth)) this.variants.forgetDeletions();
  }

  close(part: Part): void {
    this.forks?.leave(this.variants.depthAfter(part));
    this.variants.close(part);
  }

  /** The setting of text here, given that of its element. */
  applyTo(setting: Setting): Setting {
    return this.forks?.isEmpty === false ? this.forks.applyTo(setting) : setting;
  }
}
