import type { Element } from '../xml/events.js';
import tei from './profiles/tei.json' with { type: 'json' };
import wab from './profiles/wab.json' with { type: 'json' };
import type { Role } from './roles.js';

/** A profile as it is written in JSON. */
export interface ProfileData {
  readonly extends?: string;
  readonly outsideSentences?: string;
  readonly roles?: Readonly<Record<string, readonly string[] | undefined>>;
}

export const BUILT_IN_PROFILES: ReadonlyMap<string, ProfileData> = new Map(Object.entries({ tei, wab }));

/** `name`, `name[attribute]`, `name[attribute=value]` or `name[attribute=start*]`, each also after `parent > `. */
export const SELECTOR =
  /^(?:([\p{L}\d_.-]+)\s*>\s*)?([\p{L}\d_.-]+)(?:\[([\p{L}\d_.:-]+)(?:=["']?([^\]*"']*)(\*)?["']?)?\])?$/u;

interface Rule {
  readonly role: Role;
  readonly parent: string | undefined;
  readonly attribute: string | undefined;
  readonly value: string | undefined;
  readonly isPrefix: boolean;
}

function specificity({ parent, attribute, value, isPrefix }: Rule): number {
  const ofValue = value === undefined ? 0 : isPrefix ? value.length : 1000;
  return (attribute ? 2 + 2 * ofValue : 0) + (parent ? 1 : 0);
}

function matches(rule: Rule, element: Element, parent: Element | undefined): boolean {
  if (rule.parent && rule.parent !== parent?.local) return false;
  if (!rule.attribute) return true;
  const value = element.attributes[rule.attribute];
  if (value === undefined || rule.value === undefined) return value !== undefined;
  return rule.isPrefix ? value.startsWith(rule.value) : value === rule.value;
}

/** Gives elements their roles. A profile's own rules come before those it extends, and narrow rules before wide ones. */
export class Profile {
  readonly dropsTextOutsideSentences: boolean;
  private readonly rules = new Map<string, Rule[]>();
  private readonly base: Profile | undefined;

  constructor(
    readonly name: string,
    data: ProfileData,
  ) {
    this.base = data.extends === undefined ? undefined : builtInProfile(data.extends);
    this.dropsTextOutsideSentences = data.outsideSentences
      ? data.outsideSentences === 'drop'
      : (this.base?.dropsTextOutsideSentences ?? false);
    for (const [role, selectors = []] of Object.entries(data.roles ?? {})) {
      for (const selector of selectors) {
        const [, parent, name, attribute, value, star] = SELECTOR.exec(selector) as RegExpExecArray;
        const rule: Rule = { role: role as Role, parent, attribute, value, isPrefix: star !== undefined };
        this.rules.set(name, [...(this.rules.get(name) ?? []), rule]);
      }
    }
    for (const rules of this.rules.values()) rules.sort((a, b) => specificity(b) - specificity(a));
  }

  roleOf(element: Element, parent: Element | undefined): Role {
    for (const rule of this.rules.get(element.local) ?? []) if (matches(rule, element, parent)) return rule.role;
    return this.base?.roleOf(element, parent) ?? 'unknown';
  }
}

const builtIn = new Map<string, Profile>();

export function builtInProfile(name: string): Profile {
  const profile = builtIn.get(name) ?? new Profile(name, BUILT_IN_PROFILES.get(name) as ProfileData);
  builtIn.set(name, profile);
  return profile;
}

/** Tells a Bergen transcription, by its publisher's address or its sigla, from the first characters of a file. */
export function detectProfile(head: string): Profile {
  const bergen = /wab\.uib\.no\/?[^<>"\s]*(<\/(\w+:)?idno>|\.rng")|<(\w+:)?ab\s[^>]*\bn=["'](Ms|Ts)-\d+\w*,/.test(head);
  return builtInProfile(bergen ? 'wab' : 'tei');
}
