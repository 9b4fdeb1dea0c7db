import { printableRows } from '../../../base/text/printable.js';
import type { Lexicon } from '../../morphology/lexicon.js';
import type { Analysis, Tagger, TagRequest, UserWord } from '../tagger.js';
import { CodeLists } from './code-lists.js';
import type { CommonWords } from './common-words.js';
import { END, TOKEN } from './core.js';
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

type Sentence = Pick<TagRequest, 'forms' | 'settled'>;

/** Hands sentences to the core as its tokens, and gives the number of these. */
export function putTokens(vocabulary: Vocabulary, sentences: readonly Sentence[]): number {
  const { core } = vocabulary;
  let [count, characters] = [0, 0];
  for (const { forms } of sentences) {
    count += forms.length + 1;
    for (let at = 0; at < forms.length; at++) characters += forms[at].length;
  }
  const text = core.exports.roomForText(3 * characters);
  let token = core.exports.roomForTokens(count) / 4;
  const { integers } = core;
  let start = 0;
  for (const { forms, settled } of sentences) {
    for (let at = 0; at <= forms.length; at++, token += TOKEN.size) {
      const length = at < forms.length ? core.write(forms[at], text + start) : END;
      const tag = settled?.[at];
      integers[token + TOKEN.start] = start;
      integers[token + TOKEN.length] = length;
      integers[token + TOKEN.settled] = tag === undefined ? 0 : vocabulary.numberOf(tag) + 1;
      if (length > 0) start += length;
    }
  }
  return count;
}

export class BuiltinTagger implements Tagger {
  private readonly user: UserLexicon;
  /** Absent where the user's dictionary may say otherwise of some. */
  private readonly common: CommonWords | undefined;
  private readonly codes: CodeLists;
  /** What a new core keeps, in bytes. */
  private fresh = 0;
  private vocabulary: Vocabulary;
  /** By the core's numbers. */
  private analyses: Analysis[] = [];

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
    const results: Analysis[][] = [];
    for (let from = 0, to = 0; from < requests.length; from = to) {
      for (let tokens = 0; to < requests.length && tokens < BATCH; to++) tokens += requests[to].forms.length;
      this.trimmed().codes = this.codes;
      this.tagInto(results, requests.slice(from, to));
    }
    return results;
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
    const results: Analysis[][] = [];
    this.tagInto(results, [{ forms, settled }]);
    return results[0];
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
      this.analyses = [];
    }
    return this.vocabulary;
  }

  private tagInto(results: Analysis[][], sentences: readonly Sentence[]): void {
    const { core } = this.trimmed();
    const count = putTokens(this.vocabulary, sentences);
    core.exports.tag(count, core.passes);
    const { analyses } = this;
    const first = core.exports.roomForTokens(count) / 4 + TOKEN.result;
    let token = 0;
    for (const { forms } of sentences) {
      const own = new Array<Analysis>(forms.length);
      for (let at = 0; at < forms.length; at++, token++) {
        const number = core.integers[first + token * TOKEN.size];
        if (number > analyses.length) analyses.push(this.analysisOf(token));
        own[at] = analyses[number - 1];
      }
      results.push(own);
      token++;
    }
  }

  private analysisOf(token: number): Analysis {
    const { core, tags } = this.vocabulary;
    const facts = core.exports.factsOf(token);
    const length = core.exports.noteLemma(token);
    return {
      tag: tags[facts & 0xff],
      lemma: core.read(core.note(0), length),
      guessed: (facts & 0x100) !== 0,
      norm: core.textAt(core.exports.normOf(token)) || undefined,
      codes: this.codes.lists[facts >> 9] ?? undefined,
      note: undefined,
    };
  }
}
