import { BothSinks, type XmlSink } from './events.js';
import type { LeafRun } from './leaves.js';

/** Takes a tagged document. */
export interface TaggedSink extends XmlSink {
  leaves(run: LeafRun): void;
}

export class BothTaggedSinks extends BothSinks<TaggedSink> implements TaggedSink {
  leaves(run: LeafRun): void {
    this.first.leaves(run);
    this.second.leaves(run);
  }
}
