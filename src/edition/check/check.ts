/** Finds the habits of an edition that its profile does not know. Nothing is tagged or written. */
import { DataError } from '../../base/errors.js';
import { survey } from '../annotate/pointers/survey.js';
import { emptyMarkupReport, normalizing } from '../normalize/normalizer.js';
import { detectProfile, type Profile } from '../normalize/profile.js';
import { loadProfile } from '../normalize/profile-file.js';
import { RoleResolver } from '../normalize/resolver.js';
import { TaggedReader } from '../tagged/tagged-reader.js';
import { BothSinks, type Element, type XmlSink } from '../xml/events.js';
import { type Source, streamSource } from '../xml/source.js';
import { Findings, selectorFor, selectorName } from './findings.js';
import { Inspector } from './inspector.js';
import { reportLines } from './report.js';

/** Notes the line of each element, and the first date that the file has, whatever it is the date of. */
class Locator extends BothSinks<XmlSink> {
  readonly lines = new WeakMap<Element, number>();
  date: { element: Element; source: string } | undefined;
  private line = (): number => 1;
  private readonly around: Element[] = [];

  locate(line: () => number): void {
    this.line = line;
  }

  override open(element: Element): void {
    const { around } = this;
    this.lines.set(element, this.line());
    const attribute = ['when', 'from', 'notBefore'].find((name) => /^-?\d{4}/.test(element.attributes[name] ?? ''));
    const isOfFile = around.some(({ local }) => local === 'revisionDesc' || local === 'appInfo');
    if (!this.date && around.length > 0 && !isOfFile && (attribute || (element.local === 'date' && !element.empty))) {
      const home = around[0].namespace;
      const selector = `${selectorName(around[around.length - 1], home)} > ${selectorFor(element, home)}`;
      this.date = { element, source: attribute ? `${selector}/@${attribute}` : selector };
    }
    around.push(element);
    super.open(element);
  }

  override close(element: Element): void {
    this.around.pop();
    super.close(element);
  }
}

async function checkSource(source: Source, profile: Profile, findings: Findings): Promise<void> {
  const placeOf = (element: Element): string => `${source.file}:${locator.lines.get(element)}`;
  const inspector = new Inspector(findings, placeOf, profile.dropsTextOutsideSentences);
  const [reader, report] = [new TaggedReader(() => {}), emptyMarkupReport()];
  if (profile.instruction) reader.verbatim(profile.instruction);
  const locator = new Locator(new RoleResolver(profile, inspector), normalizing(profile, reader, report));
  await streamSource(source, locator);
  for (const subject of [...report.warnings, ...((await survey(source, profile))?.warnings ?? [])]) {
    findings.add({ kind: 'warning', subject, place: source.file });
  }
  if (reader.isDated) return;
  const { date } = locator;
  findings.add({
    kind: 'undated',
    subject: date ? `with a date that may not be the text's, in ${date.source}` : 'with no date at all',
    place: date ? placeOf(date.element) : source.file,
    rule: date ? `"date": ${JSON.stringify(date.source)}` : undefined,
  });
}

/** The report on some sources, each of which is read when its turn comes. The profile is detected by default. */
export async function checkLines(sources: readonly (() => Source)[], profile: string | undefined): Promise<string[]> {
  const given = profile ? loadProfile(profile) : undefined;
  const findings = new Findings();
  for (const read of sources) {
    try {
      const source = read();
      await checkSource(source, given ?? detectProfile(source.head), findings);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      findings.add({ kind: 'unreadable', subject: error.message, place: '' });
    }
  }
  return reportLines(findings, sources.length);
}
