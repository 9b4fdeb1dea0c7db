import type { Element } from '../xml/events.js';

export type Kind = 'unreadable' | 'inWord' | 'split' | 'glued' | 'omitted' | 'undated' | 'unknown' | 'warning';

/** One place at which the markup may not be read as it is meant. */
export interface Sighting {
  readonly kind: Kind;
  /** What the places that are counted together have in common, mostly a selector. */
  readonly subject: string;
  readonly place: string;
  readonly example?: string;
  /** What to add to a profile, where the place itself suggests something. */
  readonly rule?: string;
  /** The number of words that it concerns. */
  readonly words?: number;
}

export interface Finding {
  readonly subject: string;
  count: number;
  words: number;
  /** For each rule, the first place that suggests it and how many do. */
  readonly votes: Map<string | undefined, { readonly first: Sighting; count: number }>;
}

/** Counts sightings through a corpus, keeping only the first of each sort. */
export class Findings {
  /** How often each break stands between two runs of letters, whether or not anything is wrong there. */
  readonly breaks = new Map<string, number>();
  private readonly byKind = new Map<Kind, Map<string, Finding>>();

  add(sighting: Sighting): void {
    const { kind, subject, rule, words = 0 } = sighting;
    const findings = this.byKind.get(kind) ?? new Map<string, Finding>();
    const finding = findings.get(subject) ?? { subject, count: 0, words: 0, votes: new Map() };
    const vote = finding.votes.get(rule) ?? { first: sighting, count: 0 };
    this.byKind.set(kind, findings.set(subject, finding));
    finding.votes.set(rule, vote);
    finding.count++;
    finding.words += words;
    vote.count++;
  }

  /** The weightiest first. */
  of(kind: Kind): Finding[] {
    return [...(this.byKind.get(kind)?.values() ?? [])].sort((a, b) => b.words - a.words || b.count - a.count);
  }
}

const TELLING_ATTRIBUTES = ['type', 'rend', 'rendition', 'unit', 'break'];

/** The name of an element in a selector. `home` is the namespace of the document. */
export function selectorName({ local, namespace }: Element, home: string | undefined): string {
  return namespace !== home && namespace && !/[{}\s]/.test(namespace) ? `{${namespace}}${local}` : local;
}

/** A selector for elements like this one, with the attribute that most likely says what kind it is. */
export function selectorFor(element: Element, home: string | undefined): string {
  const attribute = TELLING_ATTRIBUTES.find((name) => /^[^\]*"']+$/.test(element.attributes[name] ?? ''));
  return selectorName(element, home) + (attribute ? `[${attribute}=${element.attributes[attribute]}]` : '');
}

export function roleRule(role: string, selector: string): string {
  return `"roles": {"${role}": [${JSON.stringify(selector)}]}`;
}
