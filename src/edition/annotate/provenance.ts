import { packageVersion } from '../../base/files/package-root.js';
import { type Element, elementOf, prefixOf, withAttributes } from '../xml/events.js';
import type { LeafRun } from '../xml/leaves.js';
import type { TaggedSink } from '../xml/tagged-sink.js';
import { WF_NAMESPACE } from '../xml/token-attributes.js';

export interface TaggerRecord {
  /** `builtin`, `TreeTagger`, or `source` where the source brought its own tags. */
  readonly name: string;
  /** The model's or parameter file's name and the start of its digest. */
  readonly model?: string;
}

/** All in attributes, so that the tagged file has no character of text that the normalized one lacks. */
function recordElements({ name, model }: TaggerRecord, prefix: string): Element[] {
  const version = /^[\d.]*\d/.exec(packageVersion())?.[0] ?? '0';
  const application = { ident: 'wf-corpus', version, type: 'tagger', subtype: name, ...(model && { n: model }) };
  return [
    elementOf(`${prefix}encodingDesc`),
    elementOf(`${prefix}appInfo`),
    elementOf(`${prefix}application`, application),
    elementOf(`${prefix}label`, {}, true),
  ];
}

/** Declares our namespace on the root, and records the tagger in the first header. */
export class ProvenanceWriter implements TaggedSink {
  private depth = 0;
  private headerDepth = -1;
  private isRecorded = false;

  constructor(
    private readonly sink: TaggedSink,
    private readonly record: () => TaggerRecord,
  ) {}

  open(element: Element): void {
    if (!this.isRecorded) {
      if (element.local === 'teiHeader' && !element.empty) this.headerDepth = this.depth + 1;
      if (element.local === 'revisionDesc' && this.depth === this.headerDepth) this.write(element, true);
    }
    this.sink.open(this.depth++ === 0 ? withAttributes(element, { 'xmlns:wf': WF_NAMESPACE }) : element);
  }

  close(element: Element): void {
    this.depth--;
    if (!this.isRecorded && !element.empty) {
      if (element.local === 'encodingDesc' && this.depth === this.headerDepth) this.write(element, false);
      else if (this.depth + 1 === this.headerDepth) this.write(element, true);
    }
    this.sink.close(element);
  }

  text(text: string): void {
    this.sink.text(text);
  }

  leaves(run: LeafRun): void {
    this.sink.leaves(run);
  }

  verbatim(markup: string): void {
    this.sink.verbatim(markup);
  }

  private write(neighbour: Element, needsSection: boolean): void {
    this.isRecorded = true;
    const nested = recordElements(this.record(), prefixOf(neighbour)).slice(needsSection ? 0 : 1);
    for (const element of nested) this.sink.open(element);
    for (const element of nested.reverse()) this.sink.close(element);
  }
}
