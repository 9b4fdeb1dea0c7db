import { parsedJson } from '../../base/bytes.js';
import { host } from '../../base/host.js';
import type { Branches, Metadata, Page, Sentence, Token, Witnesses } from '../../base/text/document.js';
import type { Remote } from '../remote/remote.js';
import { prefixOf } from './citations.js';
import { Column, type Integers, largeArray } from './column.js';
import type { Sections } from './container.js';
import {
  AFTER_GAP,
  type Dating,
  decodeBranches,
  decodeDating,
  decodeElements,
  decodeEnclosure,
  decodePage,
  decodeTurn,
  decodeWitnesses,
  READING_MASK,
  READINGS,
  SPACE_BEFORE,
} from './encoding.js';
import type { FieldFacts } from './field-values.js';
import { Fields } from './fields.js';
import { blankSection } from './format-1.js';
import { Runs, Tree } from './runs.js';
import type { Columns, Range } from './string-table.js';
import type { TagCount } from './type-table.js';
import { Vocabulary } from './vocabulary.js';

export interface IndexFacts {
  /** Of the format. Format 1 has neither this nor `fields` and `hasOriginals`. */
  readonly version?: number;
  readonly fields?: readonly FieldFacts[];
  /** Whether a token has the reading `original`. */
  readonly hasOriginals?: boolean;
  readonly fingerprint: string;
  readonly tags: readonly TagCount[];
  /** So many of the first `tags` have a bit set. */
  readonly tagsWithBits: number;
}

export interface StoredDocument extends Omit<Metadata, 'register'> {
  /** The source's path relative to the corpus. */
  readonly name: string;
  /** The tagged file. */
  readonly file: string;
  readonly sentenceCount: number;
  /** In all readings. */
  readonly tokenCount: number;
}

export interface IndexedDocument extends StoredDocument {
  /** Its index in `CorpusIndex.documents`. */
  readonly id: number;
  readonly firstSentence: number;
  readonly firstToken: number;
}

/** A whole index as plain data. From `CorpusIndex.share`, it can be posted to worker threads without being copied. */
export interface IndexMemory {
  readonly facts: IndexFacts;
  readonly sections: Sections;
  /** What the documents' files are relative to. */
  readonly folder: string;
}

/** Where the columns come from: a file or memory. */
export interface Storage {
  column(name: string): Column;
  shared(): Sections;
  close(): void;
}

/** A corpus as columns of integers. Tokens (positions) and sentences are numbered from 0 across all documents. */
export class CorpusIndex {
  /** Of the format that it is stored in. */
  readonly version: number;
  readonly tokenCount: number;
  readonly sentenceCount: number;
  readonly vocabulary: Vocabulary;
  /** For each position, its type in `vocabulary`. */
  readonly tokens: Column<Uint32Array>;
  /** For each position. It is in the main reading if `(flags & READING_MASK) === 0`. */
  readonly flags: Column<Uint8Array>;
  /** For each sentence its first position, and at the end `tokenCount`. */
  readonly sentenceStarts: Column<Uint32Array>;
  /** A bit for each position, set where a sentence starts. */
  readonly sentenceBits: Column<Uint32Array>;
  /** For each sentence, the number of its paragraph within its document. */
  readonly paragraphs: Column;
  /** The sentences that have branches, a gap, or a token that is not in the main reading of all witnesses, ascending. */
  readonly varied: Column<Uint32Array>;
  /** By position. */
  readonly pages: Runs<Page | undefined>;
  /** By position. */
  readonly elements: Runs<readonly string[]>;
  /** By sentence: its own date, without falling back on the document's. */
  readonly dates: Runs<string | undefined>;
  /** By sentence: the same with its period. */
  readonly datings: Runs<Dating | undefined>;
  /** By position; empty for none. */
  readonly anchors: Runs<string>;
  readonly links: Runs<string>;
  /** By position. */
  readonly witnesses: Runs<Witnesses | undefined>;
  /** The elements around each token. */
  readonly enclosures: Tree<ReturnType<typeof decodeEnclosure>>;
  /** The stretches that set fields. `fields` has their values. */
  readonly settings: Tree<string>;
  /** The page breaks of single witnesses, each with the one before as its parent. */
  readonly turns: Tree<ReturnType<typeof decodeTurn>>;
  readonly fields: Fields;
  /** Only on a static site. */
  declare readonly remote?: Remote;
  readonly stems: Runs<string>;
  private readonly opened = new Map<string, Column>();
  private documentList: IndexedDocument[] | undefined;

  constructor(
    private readonly storage: Storage,
    readonly facts: IndexFacts,
    private readonly folder: string,
  ) {
    this.version = facts.version ?? 1;
    this.tokens = this.column('tokens');
    this.flags = this.column('flags');
    this.sentenceStarts = this.column('sentenceStarts');
    this.sentenceBits = this.column('sentenceBits');
    this.paragraphs = this.column('paragraphs');
    this.varied = this.column('varied');
    this.tokenCount = this.tokens.length;
    this.sentenceCount = this.sentenceStarts.length - 1;
    this.vocabulary = new Vocabulary(this.column, facts.tags);
    const { column, tokenCount, sentenceCount } = this;
    this.pages = new Runs(column, 'pages', decodePage, tokenCount);
    this.elements = new Runs(column, 'elements', decodeElements, tokenCount);
    this.anchors = new Runs(column, 'anchors', String, tokenCount);
    this.links = new Runs(column, 'links', String, tokenCount);
    this.witnesses = new Runs(column, 'witnesses', decodeWitnesses, tokenCount);
    this.datings = new Runs(column, 'dates', decodeDating, sentenceCount);
    this.dates = new Runs(column, 'dates', (text) => decodeDating(text)?.date ?? undefined, sentenceCount);
    this.stems = new Runs(column, 'stems', String, sentenceCount);
    this.enclosures = new Tree(column, 'enclosures', decodeEnclosure, tokenCount);
    this.settings = new Tree(column, 'settings', String, tokenCount);
    this.turns = new Tree(column, 'turns', decodeTurn, tokenCount);
    this.fields = new Fields(column, this.settings, facts.fields ?? []);
  }

  /** Any section of docs/index-format.md. */
  readonly column: Columns = <T extends Integers>(name: string) => {
    if (!this.opened.has(name)) {
      const blank = this.version === 1 ? blankSection(name, this.storage) : undefined;
      this.opened.set(name, blank ?? this.storage.column(name));
    }
    return this.opened.get(name) as Column<T>;
  };

  /** In corpus order. Their `file` can be opened from wherever the index's own path can. */
  get documents(): readonly IndexedDocument[] {
    if (this.documentList) return this.documentList;
    const stored = parsedJson<StoredDocument[]>(this.column<Uint8Array>('documents').all());
    const { folder } = this;
    // Joining a path takes longer than all else here, and for a plain one it only puts the folder in front.
    const start = folder === '' ? '' : host.joinPath(folder, '-').slice(0, -1);
    let [firstSentence, firstToken] = [0, 0];
    this.documentList = stored.map((document, id) => {
      const isPlain = folder === '' || !/(?:^|\/)[./]/.test(document.file);
      const file = isPlain ? start + document.file : host.joinPath(folder, document.file);
      const indexed = Object.assign(document, { file, id, firstSentence, firstToken });
      firstSentence += document.sentenceCount;
      firstToken += document.tokenCount;
      return indexed;
    });
    return this.documentList;
  }

  documentOf(sentence: number): IndexedDocument {
    const { documents } = this;
    let [from, to] = [0, documents.length - 1];
    while (from < to) {
      const middle = (from + to + 1) >>> 1;
      if (documents[middle].firstSentence <= sentence) from = middle;
      else to = middle - 1;
    }
    return documents[from];
  }

  sentenceAt(position: number): number {
    return this.sentenceStarts.rank(position + 1) - 1;
  }

  positionsOf(sentence: number): Range {
    const starts = this.sentenceStarts.range(sentence, sentence + 2);
    return { from: starts[sentence], to: starts[sentence + 1] };
  }

  citationOf(sentence: number): string {
    return this.stemOf(sentence) + (this.column('citationNumbers').at(sentence) || '');
  }

  /** A citation without its number. It is the same throughout a run of `stems`. */
  stemOf(sentence: number): string {
    const kind = this.column('stemPrefixes').at(this.stems.runAt(sentence));
    const prefix = kind === 0 ? '' : prefixOf(kind, this.documentOf(sentence).name);
    return prefix + this.stems.at(sentence);
  }

  /** When the text was written in which the sentence stands. For commentary that is not its own date. */
  datingOf(sentence: number): Dating {
    return this.datings.at(sentence) ?? { date: this.documentOf(sentence).date ?? null, period: null };
  }

  dateOf(sentence: number): string | undefined {
    return this.datingOf(sentence).date ?? undefined;
  }

  /** The page of the base text, or of a witness. Where others have pages of their own and it has none, there is none. */
  pageOf(position: number, witness?: string): Page | undefined {
    const { turns } = this;
    const latest = turns.nodeAt(position);
    if (witness === undefined || turns.parents.at(latest) === 0) return this.pages.at(position);
    for (const node of turns.lineOf(latest)) {
      const { page, witnesses } = turns.value(turns.ids.at(node));
      if (witnesses.length === 0 || witnesses.includes(witness)) return page;
    }
    return undefined;
  }

  /** The sentences of the remark or paragraph that holds `sentence`. */
  paragraphOf(sentence: number): Range {
    const { firstSentence, sentenceCount } = this.documentOf(sentence);
    const paragraph = this.paragraphs.at(sentence);
    let [from, to] = [sentence, sentence + 1];
    while (from > firstSentence && this.paragraphs.at(from - 1) === paragraph) from--;
    while (to < firstSentence + sentenceCount && this.paragraphs.at(to) === paragraph) to++;
    return { from, to };
  }

  isVaried(sentence: number): boolean {
    const rank = this.varied.rank(sentence);
    return rank < this.varied.length && this.varied.at(rank) === sentence;
  }

  /** Absent where the tokens simply follow each other. */
  branchesOf(sentence: number): Branches | undefined {
    const rank = this.varied.rank(sentence);
    if (rank === this.varied.length || this.varied.at(rank) !== sentence) return undefined;
    const starts = this.column('branchStarts').range(rank, rank + 2);
    const [start, end] = [starts[rank], starts[rank + 1]];
    if (start === end) return undefined;
    const { from, to } = this.positionsOf(sentence);
    return decodeBranches(this.column('branches').range(start, end), start, end, to - from);
  }

  token(position: number): Token {
    const { form, lemma, tag, guessed } = this.vocabulary.type(this.tokens.at(position));
    const flags = this.flags.at(position);
    const [spaceBefore, reading] = [(flags & SPACE_BEFORE) !== 0, READINGS[flags & READING_MASK]];
    const [page, within] = [this.pages.at(position), this.elements.at(position)];
    const [norm, witnesses] = [this.vocabulary.norm(this.tokens.at(position)), this.witnesses.at(position)];
    const rarer = {
      ...(norm !== form && { norm }),
      ...(flags & AFTER_GAP && { afterGap: true }),
      ...(witnesses && { witnesses }),
    };
    return { form, lemma, tag, guessed, spaceBefore, reading, page, within, ...rarer };
  }

  sentence(sentence: number): Sentence {
    const { from, to } = this.positionsOf(sentence);
    const [branches, date] = [this.branchesOf(sentence), this.dates.at(sentence)];
    return {
      citation: this.citationOf(sentence),
      tokens: Array.from({ length: to - from }, (_, at) => this.token(from + at)),
      paragraph: this.paragraphs.at(sentence),
      ...(branches && { branches }),
      ...(date && { date }),
    };
  }

  /** Loads and checks the whole index, into memory that threads share. Each opens it with `indexFromMemory`. */
  share(): IndexMemory {
    return { facts: this.facts, sections: this.storage.shared(), folder: this.folder };
  }

  /** Lets go of the file, if there is one. */
  close(): void {
    this.storage.close();
  }
}

function sharedCopy(values: Integers): Integers {
  if (values.buffer instanceof SharedArrayBuffer) return values;
  const Values = values instanceof Uint8Array ? Uint8Array : values instanceof Uint16Array ? Uint16Array : Uint32Array;
  const copy = largeArray<Integers>(Values, values.length);
  copy.set(values);
  return copy;
}

export function indexFromMemory({ facts, sections, folder }: IndexMemory): CorpusIndex {
  const storage: Storage = {
    column: (name) => new Column(sections[name]),
    shared: () => Object.fromEntries(Object.entries(sections).map(([name, values]) => [name, sharedCopy(values)])),
    close: () => undefined,
  };
  return new CorpusIndex(storage, facts, folder);
}
