import type { FieldValue } from '../../base/text/fields.js';
import { periodIn } from './dates.js';
import type { Facsimiles } from './facsimiles.js';
import { commonTo, type Header, type Letter, readHeader } from './header.js';
import { better, type Dating, datingOf, OCCASIONS, rankOfEvent } from './header-date.js';
import { closest, type Node } from './nodes.js';
import { Pages } from './pages.js';
import type { Pointers } from './pointers.js';
import type { Register } from './register.js';
import type { Stretch } from './stretch.js';
import { Unit } from './unit.js';
import { WitnessList } from './witnesses.js';

/** A file's root, or a member of a `teiCorpus`: what has a header, witnesses and pages of its own. */
export class TeiDocument {
  header: Header | undefined;
  readonly unit: Unit;
  readonly witnesses: WitnessList;
  readonly pages: Pages;
  private dating: Dating | undefined;
  private hasDatedMembers = false;
  /** Where the header describes several letters: each by its own id, and by those of the texts that it points to. */
  private readonly letters = new Map<string, Letter>();
  private hasLinkedLetters = false;
  private linked: Letter | undefined;

  constructor(
    stretch: Stretch,
    readonly outer: TeiDocument | undefined,
    private readonly pointers: Pointers,
    private readonly register: Register,
    facsimiles: Facsimiles,
  ) {
    this.unit = new Unit('document', stretch, outer?.unit);
    this.unit.mentions = new Set();
    this.witnesses = new WitnessList(pointers, outer?.witnesses);
    this.pages = new Pages(this.witnesses, facsimiles);
  }

  get isEdited(): boolean {
    const { header, outer } = this;
    return (header !== undefined && (header.namesEditor || header.letters.size > 0)) || (outer?.isEdited ?? false);
  }

  isAuthor(pointers: string): boolean {
    const { header, outer, register } = this;
    const senders = [...(header?.letters.values() ?? [])].flatMap(({ fields }) => fields.sender);
    const authors = header?.authors ?? [];
    const named = [...authors.flatMap(({ values }) => values), ...senders].flatMap(({ id }) => id ?? []);
    const ids = new Set([...named, ...authors.flatMap(({ ids }) => ids)].map((id) => register.ownIdOf(id)));
    return (
      this.pointers.idsIn(pointers).some((id) => ids.has(register.ownIdOf(id))) || (outer?.isAuthor(pointers) ?? false)
    );
  }

  readHeader(node: Node): void {
    const header = readHeader(node, this.register);
    const dating = datingOf(node);
    this.header = header;
    this.dating = better(this.dating, dating?.period, dating?.rank ?? 0);
    if (header.title) this.unit.stretch.set('title', [{ label: header.title }]);
    this.unit.knownAuthors = header.authors;
    if (header.authors.length > 0)
      this.unit.stretch.set(
        'author',
        header.authors.flatMap(({ values }) => values),
      );
    if (header.keywords.length > 0) this.unit.stretch.set('keyword', header.keywords);
    if (header.letters.size < 2) return;
    for (const [{ attributes }, letter] of header.letters) {
      const { 'xml:id': id = '', corresp = '', ref = '', sameAs = '' } = attributes;
      for (const name of this.pointers.idsIn(`${id} ${corresp} ${ref} ${sameAs}`)) this.letters.set(name, letter);
    }
  }

  /** An event in the life of a person is not one of the text. */
  readEvent(event: Node): void {
    if (closest(event, ({ name }) => /^(?:standOff|person|place|org|bibl)$/.test(name))?.name !== 'standOff') return;
    this.dating = better(this.dating, periodIn(event.attributes, ''), rankOfEvent(event));
  }

  /** Gives a unit the letter that its element is linked with, if any. */
  link(unit: Unit, node: Node, member?: TeiDocument): void {
    if (this.letters.size > 0) {
      const { 'xml:id': id = '', decls = '', corresp = '', sameAs = '' } = node.attributes;
      const letter = this.pointers
        .idsIn(`${decls} ${corresp} ${sameAs} ${id}`)
        .map((name) => this.letters.get(name))
        .find(Boolean);
      if (letter) {
        this.hasLinkedLetters = true;
        unit.mentions ??= new Set();
        if (member) member.linked = letter;
        else unit.setLetter(letter);
        return;
      }
    }
    this.outer?.link(unit, node, member);
  }

  /** When its element ends. */
  end(): void {
    const { unit, header } = this;
    const described = header && header.letters.size > 0 && !this.hasLinkedLetters;
    const letter = described ? commonTo([...header.letters.values()]) : this.linked;
    if (letter) unit.setLetter(letter);
    // The print that a letter was taken from says nothing of when it was written.
    const isOfLetters = letter !== undefined || this.hasLinkedLetters;
    if (isOfLetters && (this.dating?.rank ?? 0) < OCCASIONS.origin) this.dating = undefined;
    this.dating = better(this.dating, letter?.period, OCCASIONS.sent);
    if (!isOfLetters) this.dating = better(this.dating, unit.docDate, OCCASIONS.titlePage);
    if (this.dating) unit.stretch.setPeriod(this.dating.period);
    else if (isOfLetters) unit.stretch.setPeriod(null);
    if (this.outer && this.dating) this.outer.hasDatedMembers = true;
  }

  /** When the file ends. */
  finish(): void {
    const { outer, unit, register } = this;
    const witnesses: FieldValue[] = this.witnesses.all().map((id) => register.valueOf(id));
    for (const [id, witness] of this.witnesses.namedByNumber()) register.enter(witness, id);
    if (witnesses.length > 0) unit.stretch.set('witness', witnesses);
    this.pages.finish();
    // Where members have dates of their own, the year in which the collection came out is not that of the others.
    const inherits = outer && (!outer.hasDatedMembers || (outer.dating?.rank ?? 0) >= OCCASIONS.origin);
    if (unit.stretch.period === undefined && !inherits) unit.stretch.setPeriod(null);
  }
}
