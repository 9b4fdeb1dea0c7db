/** Follows a file's elements, and says at each place what the edition knows about the text there. */
import type { Metadata } from '../../base/text/document.js';
import type { FieldValue, Layer } from '../../base/text/fields.js';
import type { Element } from '../xml/events.js';
import { periodInAnalysis } from './dates.js';
import { Facsimiles } from './facsimiles.js';
import { Hands, UNKNOWN_HAND } from './hands.js';
import { hasEditorsType, isDivision, layerOf } from './layers.js';
import { closest, type Node, setOf } from './nodes.js';
import { Pointers } from './pointers.js';
import { isEntry, Register, WEIGHTS } from './register.js';
import { RuleReader } from './rule-reader.js';
import type { Rules } from './rules.js';
import { Scope } from './scope.js';
import { Stretch } from './stretch.js';
import { TeiDocument } from './tei-document.js';
import { FRONT_MATTER, isAuthorsName, Unit } from './unit.js';
import { anchorOf, enterLanguage, enterLayer, enterSpeech, makeCommentary, readSpeaker } from './voices.js';

const DOCUMENTS = setOf('TEI TEI.2 teiCorpus teiCorpus.2');
const ASIDES = setOf('note quote q cit epigraph figure rdg del list table castList lg sp');
/** Their `ref` or `key` names a glyph or a notion. */
const NO_MENTIONS = setOf('g term gloss');
const TOKENS_AND_SENTENCES = setOf('s w pc');
const AT_THE_FOOT = /foot|bottom|margin/;

export class FieldReader {
  scope: Scope;
  /** The file's, once it has ended. */
  metadata: Metadata = {};
  private readonly pointers = new Pointers();
  private readonly register = new Register(this.pointers);
  private readonly hands = new Hands(this.register, this.pointers);
  private readonly facsimiles = new Facsimiles(this.pointers);
  private readonly documents: TeiDocument[] = [];
  private readonly units: Unit[] = [];
  private readonly ruleReader: RuleReader | undefined;
  /** The `front` and `back` around a `group` that hold an editorial division. */
  private readonly editorsParts = new Map<Node, Stretch>();
  private readonly withGroup = new Set<Node | undefined>();
  private tokens = 0;

  constructor(rules: Rules | undefined) {
    const stretch = new Stretch(undefined, rules?.targets);
    stretch.set('layer', [{ label: 'text' }]);
    stretch.set('language', [{ label: 'de' }]);
    const document = this.newDocument(stretch, undefined);
    const file: Node = { name: '', attributes: {}, mentions: undefined, parent: undefined, content: undefined };
    this.scope = new Scope(file, undefined, {
      enclosure: undefined,
      content: undefined,
      document,
      unit: document.unit,
      stretch,
      writing: UNKNOWN_HAND,
      layer: 'text',
      declaredLanguage: 'de',
      language: 'de',
      anchor: undefined,
      isInHeader: false,
      isAside: false,
    });
    this.ruleReader = rules && new RuleReader(rules, this.register);
  }

  get setting(): Stretch {
    return this.scope.stretchIn(this.hands.current);
  }

  /** Whether a sentence that ends here may still get another citation. */
  get awaitsText(): boolean {
    return this.ruleReader?.isReading ?? false;
  }

  /** Whether a `w` or `pc` says anything about fields. */
  concerns(word: Element): boolean {
    const { attributes } = word;
    return (attributes['xml:lang'] ?? attributes.hand) !== undefined || (this.ruleReader?.rules.concern(word) ?? false);
  }

  /** Takes a token, with its form if it is in the main reading. */
  token(form: string): void {
    this.tokens++;
    this.scope.content?.push(form);
  }

  /** `detected` is for an `s`: the language that was detected. What lies in a word is no part of the text around. */
  enter(element: Element, parent: Element | undefined, isInWord: boolean, detected?: string): void {
    const { local: name, attributes } = element;
    const outer = this.scope;
    const node: Node = { name, attributes, mentions: undefined, parent: outer.enclosure, content: undefined };
    const scope = new Scope(node, outer, outer);
    this.scope = scope;
    scope.tokensBefore = this.tokens;
    if (name === 'teiHeader' || name === 'standOff') scope.isInHeader = true;
    if (!scope.isInHeader) this.enterText(scope, element, parent, detected);
    else if (name === 'prefixDef') this.pointers.define(node);
    if (this.ruleReader?.rules.concern(element)) this.ruleReader.enter(scope, element, parent);
    if (TOKENS_AND_SENTENCES.has(name) && !node.content) return;
    if (!TOKENS_AND_SENTENCES.has(name)) scope.enclosure = node;
    const isKept = outer.content !== undefined && !isInWord;
    if (isKept) outer.content?.push(node);
    if (outer.content || this.isRead(scope)) node.content ??= [];
    scope.content = node.content;
  }

  leave(): void {
    const { scope, register } = this;
    const { node, document } = scope;
    const { name } = node;
    this.ruleReader?.leave(scope);
    if (name === 'witness') {
      const id = document.witnesses.list(node);
      if (id !== undefined) register.enter(node, id);
    } else if (node.content && isEntry(node, scope.isInHeader)) register.enter(node);
    if (name === 'teiHeader') document.readHeader(node);
    else if (!scope.isInHeader) this.leaveText(scope);
    else if (name === 'event' && closest(node, (around) => around.name === 'standOff')) this.readEvent(scope);
    this.scope = scope.outer as Scope;
    if (document !== this.scope.document || !this.scope.outer) document.end();
    if (!this.scope.outer) this.finish();
  }

  /** Whether the element's content is needed when it ends. */
  private isRead({ node, isInHeader }: Scope): boolean {
    const { name } = node;
    if (name === 'teiHeader' || name === 'witness' || name === 'speaker' || node.mentions) return true;
    return isEntry(node, isInHeader) || FRONT_MATTER.has(name) || isAuthorsName(node);
  }

  /** An event in the life of a person is not one of the text. */
  private readEvent({ node, document }: Scope): void {
    if (!closest(node, ({ name }) => /^(?:person|place|org|bibl)$/.test(name))) document.readEvent(node);
  }

  private enterText(scope: Scope, element: Element, parent: Element | undefined, detected: string | undefined): void {
    const { node } = scope;
    const { name, attributes } = node;
    const { hands, register } = this;
    scope.stretch = scope.stretchIn(hands.current);
    scope.writing = hands.current;
    this.enterUnit(scope);
    if (ASIDES.has(name)) scope.isAside = true;
    const layer = this.layerIn(scope, element, parent);
    if (layer) enterLayer(scope, layer, register);
    if (layer === 'commentary') {
      scope.writingBefore = hands.current;
      hands.current = UNKNOWN_HAND;
      scope.writing = UNKNOWN_HAND;
    } else if (scope.layer !== 'commentary') scope.writingBefore = hands.enter(node);
    // A shift in a note is over with the note.
    if (name === 'note') scope.writingBefore ??= hands.current;
    if ((name === 'sp' || name === 'u') && scope.layer !== 'commentary') enterSpeech(scope, register);
    enterLanguage(scope, detected);
    const period = attributes.ana && periodInAnalysis(attributes.ana);
    if (period) scope.own().setPeriod(period);
    scope.anchor = anchorOf(node) ?? scope.anchor;
    if ((attributes.ref ?? attributes.key) !== undefined && !NO_MENTIONS.has(name)) {
      const ids = register.idsOf(node);
      if (ids.length > 0) node.mentions = [...new Set([...ids, ...ids.map((id) => register.ownIdOf(id))])];
    }
    this.enterPages(scope);
  }

  private layerIn(scope: Scope, element: Element, parent: Element | undefined): Layer | undefined {
    const ruled = this.ruleReader?.rules.layerOf(element, parent);
    const usual = ruled ? undefined : layerOf(scope.node, scope.document);
    return ruled ?? (scope.layer === 'commentary' && usual !== 'commentary' ? undefined : usual);
  }

  private enterUnit(scope: Scope): void {
    const { node, document, outer } = scope;
    const { name, parent } = node;
    if (!parent) scope.hasOwnStretch = true;
    else if (DOCUMENTS.has(name)) {
      scope.document = this.newDocument(scope.own(), document);
      scope.unit = scope.document.unit;
      this.hands.current = UNKNOWN_HAND;
      scope.writing = UNKNOWN_HAND;
      document.link(scope.unit, node, scope.document);
    } else if (name === 'text' && DOCUMENTS.has(parent.name)) {
      // What the text of a document sets, the document does.
      scope.hasOwnStretch = outer?.tokensBefore === this.tokens && scope.stretch === document.unit.stretch;
      document.link(scope.unit, node, document);
    } else if (name === 'text' || name === 'floatingText' || isDivision(name)) {
      scope.unit = new Unit(isDivision(name) ? 'division' : 'text', scope.own(), scope.unit);
      scope.isAside &&= isDivision(name);
      if (name === 'text') scope.unit.mentions = new Set();
      this.units.push(scope.unit);
      document.link(scope.unit, node);
      const part = hasEditorsType(node)
        ? scope.closest(({ node }) => node.name === 'front' || node.name === 'back')
        : undefined;
      if (part?.hasOwnStretch) this.editorsParts.set(part.node, part.stretch);
    } else if (name === 'group') this.withGroup.add(parent);
    else if ((name === 'front' || name === 'back') && document.isEdited && scope.unit === document.unit) scope.own();
  }

  private enterPages(scope: Scope): void {
    const { node, layer } = scope;
    const { name, attributes, parent } = node;
    const { pages, witnesses } = scope.document;
    if (name === 'pb') pages.add(node);
    else if (name === 'lem' || name === 'rdg' || name === 'rdgGrp') witnesses.read(node);
    else if (name === 'surface' || name === 'zone' || name === 'graphic') {
      this.facsimiles.add(node);
      // A surface without a name in another is a slip pasted on the page.
      const isPage =
        name === 'surface' && (attributes.n !== undefined || !closest(parent, (around) => around.name === name));
      if (isPage && closest(parent, (around) => around.name === 'sourceDoc')) pages.add(node);
    } else if (name === 'note' && (layer === 'commentary' || AT_THE_FOOT.test(attributes.place ?? ''))) {
      // A footnote that runs on to the next page leaves the text where it is.
      scope.pageBefore = { last: pages.last };
    }
  }

  private leaveText(scope: Scope): void {
    const { node, writingBefore, pageBefore } = scope;
    const { name, mentions } = node;
    if (writingBefore) this.hands.current = writingBefore;
    if (pageBefore) scope.document.pages.last = pageBefore.last;
    const holdsText = this.tokens > scope.tokensBefore;
    if (mentions && holdsText) this.readMention(scope, mentions);
    if (name === 'speaker' && scope.layer !== 'commentary') readSpeaker(scope, this.register);
    else if ((FRONT_MATTER.has(name) || isAuthorsName(node)) && !scope.isAside && scope.layer !== 'commentary') {
      this.unitDescribedBy(scope)?.read(node, this.register);
    }
  }

  private readMention({ node, unit }: Scope, mentions: readonly string[]): void {
    const { register } = this;
    const ids = [...new Set(mentions.map((id) => register.ownIdOf(id)))];
    let owner = unit;
    while (!owner.mentions) owner = owner.outer as Unit;
    for (const id of ids) owner.mentions.add(register.valueOf(id));
    register.hear(ids, node, WEIGHTS.text);
  }

  /** A title page in the front matter is that of the text, in whichever division it stands. */
  private unitDescribedBy({ node, unit }: Scope): Unit | undefined {
    const isIn = (names: RegExp): Node | undefined => closest(node.parent, ({ name }) => names.test(name));
    if (isAuthorsName(node) && !isIn(/^(?:titlePart|titlePage|byline|head|front)$/)) return undefined;
    const part = isIn(/^(?:front|body|back)$/)?.name;
    if (part === 'back' && unit.kind !== 'division') return undefined;
    if (isAuthorsName(node) && unit.kind === 'division' && !isIn(/^(?:titlePart|titlePage|byline|head)$/))
      return undefined;
    let described = unit;
    if (part === 'front' && isIn(/^titlePage$/))
      while (described.kind === 'division') described = described.outer as Unit;
    return described;
  }

  private newDocument(stretch: Stretch, outer: TeiDocument | undefined): TeiDocument {
    const document = new TeiDocument(stretch, outer, this.pointers, this.register);
    this.documents.push(document);
    this.units.push(document.unit);
    return document;
  }

  private finish(): void {
    const { documents, units, register } = this;
    const [{ header, unit }] = documents;
    const authors = new Map<string, readonly FieldValue[]>(
      header?.author ? [[header.author, header.authors.slice(0, 1)]] : [],
    );
    for (const document of documents) document.finish(this.facsimiles);
    for (const each of units) each.finish(authors);
    const byDatelines = units.map((each) => each.periodByDatelines());
    for (const [at, period] of byDatelines.entries()) if (period) units[at].stretch.setPeriod(period);
    for (const [part, stretch] of this.editorsParts)
      if (this.withGroup.has(part.parent)) makeCommentary(stretch, part, register);
    const entries = register.finish();
    this.ruleReader?.finish(unit.stretch);
    const labelOf = (field: string): string | undefined => unit.stretch.valuesOf(field)[0]?.label;
    const isRuled = this.ruleReader?.rules.targets.has('author');
    const found = {
      title: labelOf('title'),
      author: (isRuled ? undefined : header?.author) ?? labelOf('author'),
      date: unit.stretch.date,
      register: entries.length > 0 && entries,
    };
    this.metadata = Object.fromEntries(Object.entries(found).filter(([, value]) => value));
  }
}
