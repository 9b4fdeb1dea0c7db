import { putUtf8 } from '../../../base/text/utf8.js';
import type { TokenSink } from '../tagger.js';
import { END, TOKEN } from './core.js';
import type { Vocabulary } from './vocabulary.js';

/** Hands sentences to a core as its tokens. Nothing else may call the core in the meantime. */
export class TokenWriter implements TokenSink {
  private count = 0;
  private length = 0;
  private tokenRoom = 0;
  private textRoom = 0;
  private bytes: Uint8Array = new Uint8Array(0);
  private integers: Int32Array = new Int32Array(0);

  /** `use` gets the number of tokens, with those that end a sentence, once it reaches `batch`. It says where to go on. */
  constructor(
    private vocabulary: Vocabulary,
    private readonly batch = Number.POSITIVE_INFINITY,
    private readonly use: (count: number) => Vocabulary = () => vocabulary,
  ) {}

  add(text: string, from: number, to: number, settled: string | undefined): void {
    if (this.count + 1 >= this.tokenRoom || this.length + 3 * (to - from) > this.textRoom) this.grow(3 * (to - from));
    const end = putUtf8(text, from, to, this.bytes, this.length);
    this.put(end - this.length, settled === undefined ? 0 : this.vocabulary.numberOf(settled) + 1);
    this.length = end;
  }

  end(): void {
    if (this.count >= this.tokenRoom) this.grow(0);
    this.put(END, 0);
    if (this.count >= this.batch) this.flush();
  }

  flush(): void {
    if (this.count > 0) this.vocabulary = this.use(this.count);
    this.count = this.length = this.tokenRoom = this.textRoom = 0;
  }

  private put(length: number, settled: number): void {
    const { integers } = this;
    const token = TOKEN.size * this.count++;
    integers[token + TOKEN.start] = this.length;
    integers[token + TOKEN.length] = length;
    integers[token + TOKEN.settled] = settled;
  }

  private grow(bytes: number): void {
    const { exports } = this.vocabulary.core;
    this.tokenRoom = this.count + 2048;
    this.textRoom = this.length + bytes + 16384;
    const [text, tokens] = [exports.roomForText(this.textRoom), exports.roomForTokens(this.tokenRoom)];
    this.bytes = new Uint8Array(exports.memory.buffer, text, this.textRoom);
    this.integers = new Int32Array(exports.memory.buffer, tokens, TOKEN.size * this.tokenRoom);
  }
}
