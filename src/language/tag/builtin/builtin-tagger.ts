import { IntegerList } from '../../../base/integer-list.js';
import { printableRows } from '../../../base/text/printable.js';
import { WordTypes } from '../../../base/text/word-types.js';
import type { Lexicon } from '../../morphology/lexicon.js';
import type { Analysis, Feed, Tagger, TagRequest, UserWord } from '../tagger.js';
import { CodeLists } from './code-lists.js';
import type { CommonWords } from './common-words.js';
import { CoreTypes } from './core-types.js';
import { TokenWriter } from './token-writer.js';
import { UserLexicon } from './user-lexicon.js';
import { Vocabulary } from './vocabulary.js';
import type { Weights } from './weights.js';

export interface Model {
  readonly lexicon: Lexicon;
  readonly weights: Weights;
  /** It only saves time. */
  readonly common?: () => CommonWords;
}

/** A word takes about 100 bytes in the core, and some more for each of its analyses here. */
const MOST_BYTES = 40 << 20;
/** So many tokens are looked up together, and then decoded together, each with its own tables in the cache. */
const BATCH = 1 << 15;

/** A zero would end a part of a type's key. No file can hold one, but a caller's text may. */
const FOR_ZERO = '\uffff';
/** This tagger has no errors to report. */
const NO_SOURCE = { file: '', citation: '' };

export class BuiltinTagger implements Tagger {
  private readonly user: UserLexicon;
  /** Absent where the user's dictionary may say otherwise of some. */
  private readonly common: CommonWords | undefined;
  private readonly codes: CodeLists;
  /** What a new core keeps, in bytes. */
  private fresh = 0;
  private vocabulary: Vocabulary;
  private entered: CoreTypes | undefined;
  /** The types of the words that it was asked for as text. */
  private own = new WordTypes();

  /** Past `capacity` bytes for further words, these are forgotten, which changes no result. */
  constructor(
    private readonly model: Model,
    userWords: readonly UserWord[] = [],
    private readonly capacity = MOST_BYTES,
  ) {
    this.user = new UserLexicon(userWords);
    this.common = userWords.length === 0 ? model.common?.() : undefined;
    this.codes = new CodeLists(this.common?.codes);
    this.vocabulary = this.newVocabulary();
  }

  async tag(requests: readonly TagRequest[]): Promise<Analysis[][]> {
    return this.analysesOf(requests);
  }

  async tagTokens(_: string, types: WordTypes, feed: Feed): Promise<Uint32Array> {
    return this.typesOf(types, feed, this.codes);
  }

  async tagLines(lines: Uint8Array): Promise<Uint8Array> {
    const vocabulary = this.trimmed();
    const { core } = vocabulary;
    const { exports } = core;
    const text = exports.roomForText(lines.length);
    core.bytes.set(lines, text);
    const length = exports.tagLines(lines.length, core.passes);
    const rows = core.bytes.subarray(exports.rowsStart(), exports.rowsStart() + length);
    return Buffer.from(vocabulary.holdsUnprintable ? Buffer.from(printableRows(rows.toString())) : rows);
  }

  async close(): Promise<void> {}

  tagSentence(forms: readonly string[], settled?: readonly (string | undefined)[]): Analysis[] {
    return this.analysesOf([{ forms, settled }])[0];
  }

  private newVocabulary(): Vocabulary {
    const vocabulary = new Vocabulary(this.model.lexicon, this.model.weights, this.user);
    if (this.common) vocabulary.core.restore(this.common.kept);
    this.fresh = vocabulary.core.exports.keptBytes();
    return vocabulary;
  }

  private trimmed(): Vocabulary {
    if (this.vocabulary.core.exports.keptBytes() - this.fresh > this.capacity) {
      this.vocabulary = this.newVocabulary();
      this.own = new WordTypes();
    }
    return this.vocabulary;
  }

  private analysesOf(sentences: readonly Pick<TagRequest, 'forms' | 'settled'>[]): Analysis[][] {
    const { own } = this;
    const ids = this.typesOf(own, (sink) => {
      for (const { forms, settled } of sentences) {
        for (const [at, form] of forms.entries()) {
          sink.add(form.includes('\0') ? form.replaceAll('\0', FOR_ZERO) : form, 0, form.length, settled?.[at]);
        }
        sink.end(NO_SOURCE);
      }
    });
    let next = 0;
    return sentences.map(({ forms }) =>
      forms.map((form) => {
        const { tag, lemma, guessed, norm } = own.at(ids[next++]);
        return { tag, lemma: form.includes('\0') ? lemma?.replaceAll(FOR_ZERO, '\0') : lemma, guessed, norm };
      }),
    );
  }

  /** With `codes`, new analyses get theirs. */
  private typesOf(types: WordTypes, feed: Feed, codes?: CodeLists): Uint32Array {
    const found = new IntegerList();
    const writer = new TokenWriter(this.trimmed(), BATCH, (count) => {
      const { vocabulary } = this;
      vocabulary.codes = codes;
      vocabulary.core.exports.tag(count, vocabulary.core.passes);
      if (this.entered?.vocabulary !== vocabulary || this.entered.types !== types) {
        this.entered = new CoreTypes(vocabulary, types, this.codes);
      }
      this.entered.collect(count, found);
      return this.trimmed();
    });
    feed(writer);
    writer.flush();
    return found.view();
  }
}
