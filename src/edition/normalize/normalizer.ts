import { printable } from '../../base/text/printable.js';
import { type Element, withAttributes, type XmlSink } from '../xml/events.js';
import { isMarker } from '../xml/marker.js';
import type { Profile } from './profile.js';
import { type Part, type PartSink, RoleResolver } from './resolver.js';
import { choosesChildren, isText } from './roles.js';

/** What the profile left out or did not know, as counts by element. */
export interface SourceReport {
  /** Elements without a role, read as transparent. */
  unknown: Record<string, number>;
  /** Elements whose text is not searchable. */
  omitted: Record<string, number>;
  /** Each is a sentence about the file. */
  warnings: string[];
}

export function emptyMarkupReport(): SourceReport {
  return { unknown: Object.create(null), omitted: Object.create(null), warnings: [] };
}

export const MOST_WARNINGS = 5;

function describe({ element, parent }: Part): string {
  const named = ({ local, attributes }: Element): string =>
    attributes.type ? `${local}[type=${attributes.type}]` : local;
  return parent && choosesChildren(parent.role) ? `${named(parent.element)} > ${element.local}` : named(element);
}

function count(counts: Record<string, number>, key: string): void {
  counts[key] = (counts[key] ?? 0) + 1;
}

/** Takes out what the profile drops, numbers the sentences of each remark, and reports what is not text. */
class Normalizer implements PartSink {
  /** The outermost open element that is not text. */
  private omitted: Part | undefined;
  private lastReported: Part | undefined;
  private dropped: Part | undefined;
  private openSentences = 0;
  private readonly remarks: { part: Part; sentences: number }[] = [];

  constructor(
    private readonly profile: Profile,
    private readonly sink: XmlSink,
    private readonly report: SourceReport,
  ) {}

  open(part: Part): void {
    const { element, role } = part;
    if (role === 'drop' && part.parent) this.dropped ??= part;
    if (!isText(role)) this.omitted ??= part;
    if (this.dropped) {
      // The page turns even if the text around the page break is dropped.
      if ((role !== 'page' && element.local !== 'pb') || !element.empty) return;
      this.sink.open(element);
      this.sink.close(element);
      return;
    }
    if (element.local === 'include' && element.namespace?.endsWith('/XInclude')) this.warnOfInclusion(element);
    else if (role === 'unknown' && !this.omitted) count(this.report.unknown, element.local);
    if (element.local === 'ab' && element.attributes.n) this.remarks.push({ part, sentences: 0 });
    if (role === 'sentence') this.openSentences++;
    this.sink.open(role === 'sentence' && !this.omitted ? this.cited(element) : element);
  }

  close(part: Part): void {
    if (part === this.omitted) this.omitted = undefined;
    if (this.dropped) {
      if (part === this.dropped) this.dropped = undefined;
      return;
    }
    if (part === this.remarks.at(-1)?.part) this.remarks.pop();
    if (part.role === 'sentence') this.openSentences--;
    this.sink.close(part.element);
  }

  text(text: string, parent: Part): void {
    const stray = !this.omitted && this.profile.dropsTextOutsideSentences && this.openSentences === 0;
    const lost = (this.omitted || stray) && /\S/.test(text);
    if (lost) this.reportOmitted(this.omitted ?? parent, stray ? ' outside a sentence' : '');
    if (!this.dropped && !(lost && stray)) this.sink.text(text);
  }

  verbatim(markup: string): void {
    if (!this.dropped && !isMarker(markup)) this.sink.verbatim(markup);
  }

  private warnOfInclusion({ attributes }: Element): void {
    const { warnings } = this.report;
    const what = printable(attributes.href ?? attributes.xpointer ?? '');
    const warning = `the XInclude of "${what}" is not followed; put its text into the file, or its file into the corpus`;
    if (warnings.length < MOST_WARNINGS && !warnings.includes(warning)) warnings.push(warning);
    else if (warnings.length === MOST_WARNINGS) warnings.push('further XIncludes are not followed either');
  }

  private reportOmitted(part: Part, where: string): void {
    if (part === this.lastReported || part.element.local === 'teiHeader') return;
    this.lastReported = part;
    count(this.report.omitted, describe(part) + where);
  }

  private cited(sentence: Element): Element {
    const remark = this.remarks.at(-1);
    if (!remark) return sentence;
    remark.sentences++;
    if (sentence.attributes.n !== undefined) return sentence;
    return withAttributes(sentence, { n: `${remark.part.element.attributes.n}_${remark.sentences}` });
  }
}

/** The stage from a source to its normalized form. */
export function normalizing(profile: Profile, sink: XmlSink, report: SourceReport = emptyMarkupReport()): XmlSink {
  return new RoleResolver(profile, new Normalizer(profile, sink, report));
}
