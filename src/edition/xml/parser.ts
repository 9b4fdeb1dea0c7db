import { SaxesParser } from 'saxes';
import { DataError } from '../../base/errors.js';
import { NO_SUBSET, readSubset } from './dtd.js';
import { Entities } from './entities.js';
import { type Attributes, type Element, elementOf, HIDDEN_END, HIDDEN_START, type XmlSink } from './events.js';
import { LIMITS, MarkupError, pastLimit } from './limits.js';

/** Turns decoded text into a stream of XML. */
export interface Parser {
  write(text: string): void;
  end(): void;
}

/** Brackets the name of an entity that holds markup, in the text that saxes gives. No XML file can contain it. */
const ENTITY_MARK = '\uffff';

/**
 * Throws at the first fault. A handler for errors would do that too, but with an eighth handler V8 keeps the parser's
 * fields in a hash table, and it takes three times as long.
 */
class StrictSaxes extends SaxesParser {
  constructor(
    private readonly explain: (cause: string) => string,
    fragment = false,
  ) {
    super({ fragment });
  }

  override fail(cause: string): this {
    throw new MarkupError(this.explain(cause.replace(/\.$/, '')));
  }
}

export class XmlParser implements Parser {
  private readonly saxes = new StrictSaxes((cause) => this.explain(cause));
  private readonly open: Element[] = [];
  private readonly openedOnLine: number[] = [];
  private subset = NO_SUBSET;
  private entities = new Entities(NO_SUBSET);
  private expansion = 0;
  private holdsMarkupEntities = false;
  private lastClosed = '';
  private hiddenTags: StrictSaxes | undefined;

  constructor(
    private readonly file: string,
    private readonly sink: XmlSink,
  ) {
    sink.locate?.(() => this.saxes.line);
    this.listen(this.saxes);
    this.saxes.on('doctype', (doctype) => {
      this.subset = readSubset(doctype);
      this.entities = new Entities(this.subset);
    });
    this.saxes.ENTITIES = new Proxy(this.saxes.ENTITIES, {
      get: (predefined, name: string) => predefined[name] ?? this.entityText(name),
    });
  }

  write(text: string): void {
    this.placingErrors(() => this.saxes.write(text));
  }

  end(): void {
    this.placingErrors(() => this.saxes.close());
  }

  private placingErrors(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error;
      throw new DataError(error.message, { file: this.file, line: this.saxes.line, column: this.saxes.column || 1 });
    }
  }

  private listen(saxes: SaxesParser): void {
    saxes.on('opentag', ({ name, attributes, isSelfClosing }) => {
      if (this.subset.defaults.size > 0) this.addDefaults(name, attributes);
      this.openElement(elementOf(name, attributes, isSelfClosing, this.namespaceOf(name, attributes)));
    });
    saxes.on('closetag', () => this.closeElement(false));
    saxes.on('text', (text) => this.text(text));
    saxes.on('cdata', (text) => this.sink.text(text));
    saxes.on('comment', (comment) => this.sink.verbatim(`<!--${comment}-->`));
    saxes.on('processinginstruction', ({ target, body }) => {
      if (target === HIDDEN_START && this.open.length > 0) this.openHidden(body);
      else if (target === HIDDEN_END) this.closeElement(true);
      else this.sink.verbatim(`<?${target}${body && ` ${body}`}?>`);
    });
  }

  private openHidden(tag: string): void {
    this.hiddenTags ??= new StrictSaxes((cause) => `malformed XML in <?${HIDDEN_START}?>: ${cause}`, true);
    this.hiddenTags.on('opentag', ({ name, attributes }) =>
      this.openElement({ ...elementOf(name, attributes, false, this.namespaceOf(name, attributes)), isHidden: true }),
    );
    this.hiddenTags.write(`<${tag}/>`).close();
  }

  private closeElement(isHidden: boolean): void {
    const element = this.open.pop();
    if (!element || (element.isHidden ?? false) !== isHidden) {
      throw new MarkupError(`<?${HIDDEN_START}?> and <?${HIDDEN_END}?> do not pair up here; tag the source again`);
    }
    this.lastClosed = element.name;
    this.sink.close(element);
  }

  private addDefaults(name: string, attributes: Record<string, string>): void {
    for (const [attribute, literal] of this.subset.defaults.get(name) ?? []) {
      attributes[attribute] ??= this.textOf(
        this.counted(this.entities.expandAll(literal)),
        `the default of ${attribute}`,
      );
    }
  }

  private namespaceOf(name: string, attributes: Attributes): string | undefined {
    const colon = name.indexOf(':');
    const declaration = colon < 0 ? 'xmlns' : `xmlns:${name.slice(0, colon)}`;
    let namespace: string | undefined = attributes[declaration];
    for (let depth = this.open.length - 1; namespace === undefined && depth >= 0; depth--) {
      const outer = this.open[depth];
      if (colon < 0 && outer.name.length === outer.local.length) return outer.namespace;
      namespace = outer.attributes[declaration];
    }
    return namespace || undefined;
  }

  private explain(cause: string): string {
    if (cause === 'unexpected close tag') {
      // saxes has reported the open element as closed by now.
      const line = this.openedOnLine[this.open.length];
      return `malformed XML: this end tag does not close <${this.lastClosed}> of line ${line}`;
    }
    return `malformed XML: ${cause}`;
  }

  private openElement(element: Element): void {
    if (this.open.length >= LIMITS.nesting) throw pastLimit('the nesting of elements', LIMITS.nesting, 'levels');
    if (this.holdsMarkupEntities && Object.values(element.attributes).some((value) => value.includes(ENTITY_MARK))) {
      throw new MarkupError('malformed XML: an entity in an attribute holds markup');
    }
    this.openedOnLine[this.open.length] = this.saxes.line;
    this.open.push(element);
    this.sink.open(element);
  }

  private text(text: string): void {
    if (this.open.length === 0) return;
    if (!this.holdsMarkupEntities) {
      this.sink.text(text);
      return;
    }
    text.split(ENTITY_MARK).forEach((part, index) => {
      if (index % 2 === 0) this.sink.text(part);
      else {
        const saxes = new StrictSaxes((cause) => this.explain(cause), true);
        this.listen(saxes);
        saxes.write(this.entities.expand(part)).close();
      }
    });
  }

  private entityText(name: string): string {
    if (/[\s<&]/.test(name)) throw new MarkupError('malformed XML: an "&" before this place must be written "&amp;"');
    const xml = this.counted(this.entities.expand(name));
    if (!xml.includes('<')) return this.textOf(xml, `the entity &${name};`);
    this.holdsMarkupEntities = true;
    return ENTITY_MARK + name + ENTITY_MARK;
  }

  private counted(added: string): string {
    this.expansion += added.length;
    if (this.expansion > LIMITS.expansion + this.saxes.position) {
      throw pastLimit('the text that entities add', LIMITS.expansion, 'characters');
    }
    return added;
  }

  private textOf(xml: string, origin: string): string {
    if (!xml.includes('&')) return xml;
    let text = '';
    const saxes = new StrictSaxes((cause) => `malformed XML in ${origin}: ${cause}`, true);
    saxes.on('text', (part) => {
      text += part;
    });
    saxes.write(xml).close();
    return text;
  }
}
