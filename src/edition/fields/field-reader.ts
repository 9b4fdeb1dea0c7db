/** Follows a file's elements, and says at each place what the edition knows about the text there. */
import type { Metadata } from '../../base/text/document.js';
import type { Layer } from '../../base/text/fields.js';
import type { Element } from '../xml/events.js';
import { periodInAnalysis } from './dates.js';
import { Hands, UNKNOWN_HAND } from './hands.js';
import { layerOf } from './layers.js';
import { type Node, setOf } from './nodes.js';
import { Outline } from './outline.js';
import { Pointers } from './pointers.js';
import { isEntry, Register, WEIGHTS } from './register.js';
import { RuleReader } from './rule-reader.js';
import type { Rules } from './rules.js';
import { Scope } from './scope.js';
import { Stretch } from './stretch.js';

import { isFrontMatter } from './unit.js';
import { anchorOf, enterLanguage, enterLayer, enterSpeech, readSpeaker } from './voices.js';

const ASIDES = setOf('note quote q cit epigraph figure rdg del list table castList lg sp');
/** Their `ref` or `key` names a glyph or a notion. */
const NO_MENTIONS = setOf('g term gloss');
const TOKENS_AND_SENTENCES = setOf('s w pc');

export class FieldReader {
  scope: Scope;
  /** The file's, once it has ended. */
  metadata: Metadata = {};
  private readonly pointers = new Pointers();
  private readonly register = new Register(this.pointers);
  private readonly hands = new Hands(this.register, this.pointers);
  private readonly outline = new Outline(this.pointers, this.register);
  private readonly ruleReader: RuleReader | undefined;
  private tokens = 0;

  constructor(rules: Rules | undefined) {
    const stretch = new Stretch(undefined, rules?.targets);
    stretch.set('layer', [{ label: 'text' }]);
    stretch.set('language', [{ label: 'de' }]);
    const document = this.outline.newDocument(stretch, undefined);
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

  /** Takes tokens where no content is kept. */
  passTokens(count: number): void {
    this.tokens += count;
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
    else if (name === 'event') document.readEvent(node);
    this.scope = scope.outer as Scope;
    if (document !== this.scope.document || !this.scope.outer) document.end();
    if (!this.scope.outer) this.finish();
  }

  /** Whether the element's content is needed when it ends. */
  private isRead({ node, isInHeader }: Scope): boolean {
    const { name } = node;
    if (name === 'teiHeader' || name === 'witness' || name === 'speaker' || node.mentions) return true;
    return isEntry(node, isInHeader) || isFrontMatter(node);
  }

  private enterText(scope: Scope, element: Element, parent: Element | undefined, detected: string | undefined): void {
    const { node } = scope;
    const { name, attributes } = node;
    const { hands, register } = this;
    scope.stretch = scope.stretchIn(hands.current);
    scope.writing = hands.current;
    this.outline.enter(scope);
    if (scope.document !== scope.outer?.document) [hands.current, scope.writing] = [UNKNOWN_HAND, UNKNOWN_HAND];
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
    scope.document.pages.enter(node, scope.layer === 'commentary');
    if (name === 'lem' || name === 'rdg' || name === 'rdgGrp') scope.document.witnesses.read(node);
  }

  private layerIn(scope: Scope, element: Element, parent: Element | undefined): Layer | undefined {
    const ruled = this.ruleReader?.rules.layerOf(element, parent);
    const usual = ruled ? undefined : layerOf(scope.node, scope.document);
    return ruled ?? (scope.layer === 'commentary' && usual !== 'commentary' ? undefined : usual);
  }

  private leaveText(scope: Scope): void {
    const { node, writingBefore } = scope;
    const { name, mentions } = node;
    const { register } = this;
    if (writingBefore) this.hands.current = writingBefore;
    scope.document.pages.leave(node);
    if (mentions && this.tokens > scope.tokensBefore) {
      const ids = [...new Set(mentions.map((id) => register.ownIdOf(id)))];
      for (const id of ids) scope.unit.mention(register.valueOf(id));
      register.hear(ids, node, WEIGHTS.text);
    }
    if (!node.content || scope.layer === 'commentary') return;
    if (name === 'speaker') readSpeaker(scope, register);
    else if (isFrontMatter(node) && !scope.isAside) scope.unit.describedBy(node)?.read(node, register);
  }

  private finish(): void {
    const { unit, header } = this.outline.finish();
    const { stretch } = unit;
    const register = this.register.finish();
    this.ruleReader?.finish(stretch);
    const labelOf = (field: string): string | undefined => stretch.valuesOf(field)[0]?.label;
    const wording = this.ruleReader?.rules.targets.has('author') ? undefined : header?.authors[0]?.wording;
    const found = {
      title: labelOf('title'),
      author: wording || labelOf('author'),
      date: stretch.date ?? this.outline.dateOfFirstText,
      register: register.length > 0 && register,
    };
    this.metadata = Object.fromEntries(Object.entries(found).filter(([, value]) => value));
  }
}
