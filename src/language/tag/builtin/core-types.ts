import type { IntegerList } from '../../../base/integer-list.js';
import type { WordTypes } from '../../../base/text/word-types.js';
import { withRoom } from '../../../base/with-room.js';
import type { CodeLists } from './code-lists.js';
import { END, TOKEN } from './core.js';
import type { Vocabulary } from './vocabulary.js';

/** Enters the analyses of one core in one table of types. */
export class CoreTypes {
  /** By an analysis's number: its type plus one, or 0. */
  private known = new Uint32Array(0);
  /** By what `factsOf` gives. */
  private readonly kinds = new Map<number, number>();

  constructor(
    readonly vocabulary: Vocabulary,
    readonly types: WordTypes,
    private readonly codes: CodeLists,
  ) {}

  /** Appends the types of the first `count` tokens, which have been tagged. */
  collect(count: number, found: IntegerList): void {
    const { core } = this.vocabulary;
    const first = core.exports.roomForTokens(count) / 4;
    const known = withRoom(this.known, core.exports.analysesNumbered() + 1);
    const values = withRoom(found.values, found.length + count);
    let { integers } = core;
    let { length } = found;
    for (let token = 0, at = first; token < count; token++, at += TOKEN.size) {
      if (integers[at + TOKEN.length] === END) continue;
      const number = integers[at + TOKEN.result];
      if (known[number] === 0) {
        known[number] = this.typeOf(token) + 1;
        integers = core.integers;
      }
      values[length++] = known[number] - 1;
    }
    this.known = known;
    found.values = values;
    found.length = length;
  }

  private typeOf(token: number): number {
    const { core, tags } = this.vocabulary;
    const facts = core.exports.factsOf(token);
    let kind = this.kinds.get(facts);
    if (kind === undefined) {
      kind = this.types.numberOfKind(
        tags[facts & 0xff],
        (facts & 0x100) !== 0,
        this.codes.lists[facts >> 9] ?? undefined,
      );
      this.kinds.set(facts, kind);
    }
    const length = core.exports.noteKey(token);
    const start = core.note(0);
    return this.types.idOfKey(core.view, start, start + length, kind);
  }
}
