/** What a profile says about fields. It is written into the tagged file, since the index is made without a profile. */
import { LAYERS, type Layer } from '../../base/text/fields.js';
import { parseSelector, type Selector, selects, specificity } from '../../base/text/selector.js';
import type { Element } from '../xml/events.js';
import { MarkupError } from '../xml/limits.js';

/** `sp/@party` is an attribute and `byline > name` an element's text. `for` selects the stretch around it. */
export type SourceData = string | { readonly from: string; readonly for: string };
type Sources = SourceData | readonly SourceData[];

/** The keys of a profile that concern fields. */
export interface RulesData {
  readonly namespaces?: Readonly<Record<string, string>>;
  readonly fields?: Readonly<Record<string, Sources>>;
  readonly layers?: Readonly<Record<string, readonly string[] | undefined>>;
  readonly date?: Sources;
  readonly citation?: Sources;
  readonly link?: string;
}

export interface Rule {
  /** A field, `date` or `citation`. */
  readonly target: string;
  readonly selector: Selector;
  readonly attribute: string | undefined;
  readonly stretch: Selector | undefined;
}

const INSTRUCTION = '<?wf-corpus fields ';

/** Absent for a profile that says nothing about fields. */
export function instructionFor({ namespaces, fields, layers, date, citation, link }: RulesData): string | undefined {
  if ((fields ?? layers ?? date ?? citation ?? link) === undefined) return undefined;
  const json = JSON.stringify({ namespaces, fields, layers, date, citation, link });
  // A `?>` would end the instruction, and XML cannot hold the others.
  const safe = json.replace(
    /(?<=\?)>|[\ufffe\uffff]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `${INSTRUCTION}${safe}?>`;
}

/** Absent for any other markup. */
export function rulesIn(markup: string): Rules | undefined {
  if (!markup.startsWith(INSTRUCTION)) return undefined;
  try {
    return new Rules(JSON.parse(markup.slice(INSTRUCTION.length, -2)));
  } catch {
    throw new MarkupError("the profile's fields, as this file records them, are damaged; tag the source again");
  }
}

/** The selector and the attribute of a source. */
export function splitSource(source: string): [selector: string, attribute: string | undefined] {
  const [, selector = source, attribute] = /^(.*?)\s*\/@([\p{L}\d_.:-]+)$/u.exec(source) ?? [];
  return [selector, attribute];
}

export class Rules {
  /** Those whose usual sources are replaced. Mentions are only added to. */
  readonly targets: ReadonlySet<string>;
  readonly link: string | undefined;
  private readonly rules: Rule[] = [];
  private readonly layers: { layer: Layer; selector: Selector }[];
  private readonly names: ReadonlySet<string>;

  constructor({ namespaces, fields, layers = {}, date, citation, link }: RulesData) {
    const parsed = (text: string): Selector => {
      const selector = parseSelector(text, namespaces);
      if (!selector) throw new MarkupError(`${text} is no selector`);
      return selector;
    };
    const given = Object.entries({ ...fields, date, citation }).filter(([, sources]) => sources !== undefined);
    for (const [target, sources = []] of given) {
      for (const source of [sources].flat()) {
        const [selector, attribute] = splitSource(typeof source === 'string' ? source : source.from);
        const stretch = typeof source === 'string' ? undefined : parsed(source.for);
        this.rules.push({ target, selector: parsed(selector), attribute, stretch });
      }
    }
    this.targets = new Set(given.map(([target]) => target).filter((target) => target !== 'mentions'));
    this.layers = LAYERS.flatMap((layer) => (layers[layer] ?? []).map((text) => ({ layer, selector: parsed(text) })));
    this.layers.sort((a, b) => specificity(b.selector) - specificity(a.selector));
    this.link = link?.trim();
    const selectors = [...this.rules, ...this.layers].map(({ selector }) => selector);
    this.names = new Set(
      [...selectors, ...this.rules.flatMap(({ stretch }) => stretch ?? [])].map(({ local }) => local),
    );
  }

  concern({ local }: Element): boolean {
    return this.names.has(local);
  }

  /** The rules that take a value from this element. */
  readingFrom(element: Element, parent: Element | undefined): Rule[] {
    return this.rules.filter(({ selector }) => selector.local === element.local && selects(selector, element, parent));
  }

  /** The rules that give their values to this element. */
  givingTo(element: Element, parent: Element | undefined): Rule[] {
    return this.rules.filter(({ stretch }) => stretch?.local === element.local && selects(stretch, element, parent));
  }

  layerOf(element: Element, parent: Element | undefined): Layer | undefined {
    return this.layers.find(({ selector }) => selector.local === element.local && selects(selector, element, parent))
      ?.layer;
  }
}
