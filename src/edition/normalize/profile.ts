import { parseSelector, type Selector, selects, specificity } from '../../base/text/selector.js';
import { instructionFor, type RulesData } from '../fields/rules.js';
import type { Element } from '../xml/events.js';
import tei from './profiles/tei.json' with { type: 'json' };
import wab from './profiles/wab.json' with { type: 'json' };
import type { Role } from './roles.js';

/** A profile as it is written in JSON. */
export interface ProfileData extends RulesData {
  readonly extends?: string;
  readonly outsideSentences?: string;
  readonly namespaces?: Readonly<Record<string, string>>;
  readonly roles?: Readonly<Record<string, readonly string[] | undefined>>;
}

export const BUILT_IN_PROFILES: ReadonlyMap<string, ProfileData> = new Map(Object.entries({ tei, wab }));

interface Rule {
  readonly role: Role;
  readonly selector: Selector;
}

/** Gives elements their roles. A profile's own rules come before those it extends, and narrow rules before wide ones. */
export class Profile {
  readonly dropsTextOutsideSentences: boolean;
  /** By the prefix that stands for each in selectors. */
  readonly namespaces: Readonly<Record<string, string>>;
  /** What it says about fields, as the tagged file records it. */
  readonly instruction: string | undefined;
  private readonly rules = new Map<string, Rule[]>();
  private readonly base: Profile | undefined;

  constructor(
    readonly name: string,
    data: ProfileData,
  ) {
    this.base = data.extends === undefined ? undefined : builtInProfile(data.extends);
    this.instruction = instructionFor(data);
    this.namespaces = data.namespaces ?? {};
    this.dropsTextOutsideSentences = data.outsideSentences
      ? data.outsideSentences === 'drop'
      : (this.base?.dropsTextOutsideSentences ?? false);
    for (const [role, selectors = []] of Object.entries(data.roles ?? {})) {
      for (const text of selectors) {
        const selector = parseSelector(text, this.namespaces) as Selector;
        this.rules.set(selector.local, [...(this.rules.get(selector.local) ?? []), { role: role as Role, selector }]);
      }
    }
    for (const rules of this.rules.values()) rules.sort((a, b) => specificity(b.selector) - specificity(a.selector));
  }

  /** The names of the elements that may have a role. */
  namesWith(role: Role): string[] {
    const own = [...this.rules].filter(([, rules]) => rules.some((rule) => rule.role === role));
    return [...own.map(([name]) => name), ...(this.base?.namesWith(role) ?? [])];
  }

  roleOf(element: Element, parent: Element | undefined): Role {
    for (const { role, selector } of this.rules.get(element.local) ?? []) {
      if (selects(selector, element, parent)) return role;
    }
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
