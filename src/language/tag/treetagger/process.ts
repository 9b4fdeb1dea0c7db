/** One running TreeTagger, each of whose output lines is checked against the line that it answers. */
import { execa } from 'execa';
import type { Analysis } from '../tagger.js';
import { parseAnswer } from './lines.js';

export interface InputToken {
  readonly form: string;
  readonly forcedTag?: string;
}

export interface Patience {
  /** Silence after which the input is closed, since some builds write only when their buffer is full. */
  readonly flushMs: number;
  /** Further silence after which the program counts as hung. */
  readonly hangMs: number;
}

/** A failure while the sentence with this index in its batch was being answered. */
export class SentenceFailure extends Error {
  constructor(
    cause: string,
    readonly sentence: number,
  ) {
    super(cause);
  }
}

interface Batch {
  readonly sentences: readonly (readonly InputToken[])[];
  readonly answers: Analysis[][];
  readonly resolve: (answers: Analysis[][]) => void;
  readonly reject: (failure: SentenceFailure) => void;
}

const END_OF_SENTENCE = '</s>';
/** `-eos-tag` alone lets a sentence's last tags sway the next sentence. Two full stops fill a trigram's context. */
const STOPS_BETWEEN = 2;
/** The program holds a token back until it has read a few more. */
const STOPS_TO_FLUSH = 8;

const lineOf = ({ form, forcedTag }: InputToken): string => (forcedTag ? `${form}\t${forcedTag}\n` : `${form}\n`);
const quoted = (text: string): string => JSON.stringify(text.slice(0, 80));

export class TreeTaggerProcess {
  /** False once the process has ended or its input is closed. */
  isOpen = true;
  private readonly child;
  private readonly ended: Promise<void>;
  private readonly stopLine: string;
  private batch: Batch | undefined;
  /** The answers so far to the sentence that comes after `batch.answers`. */
  private current: Analysis[] = [];
  private stopsOwed = 0;
  private partialLine = '';
  private timer: NodeJS.Timeout | undefined;

  constructor(
    program: string,
    parameters: readonly string[],
    stopTag: string | undefined,
    private readonly patience: Patience,
  ) {
    this.stopLine = lineOf({ form: '.', forcedTag: stopTag });
    const options = ['-token', '-lemma', '-sgml', '-quiet', '-eos-tag', END_OF_SENTENCE];
    this.child = execa(program, [...options, ...parameters], { buffer: { stdout: false }, reject: false });
    this.child.stdout.setEncoding('utf8').on('data', (text: string) => this.read(text));
    this.ended = this.child.then(({ signal, exitCode, stderr, originalMessage }) => {
      const how = signal ?? (exitCode === undefined ? originalMessage : `exit status ${exitCode}`);
      const said = String(stderr ?? '')
        .trim()
        .slice(-300);
      this.fail(`stopped before it had answered (${how})${said && `: ${said}`}`);
    });
    this.write(this.stopLine.repeat(STOPS_BETWEEN));
    this.stopsOwed = STOPS_BETWEEN;
  }

  /** Tags at least one sentence. Only one call may be under way. */
  ask(sentences: readonly (readonly InputToken[])[]): Promise<Analysis[][]> {
    return new Promise((resolve, reject) => {
      this.batch = { sentences, answers: [], resolve, reject };
      const between = this.stopLine.repeat(STOPS_BETWEEN);
      const lines = sentences.map((tokens) => `${tokens.map(lineOf).join('')}${END_OF_SENTENCE}\n`);
      this.write(lines.join(between) + this.stopLine.repeat(STOPS_TO_FLUSH));
      this.watch();
    });
  }

  async stop(): Promise<void> {
    this.fail('was closed');
    await this.ended;
  }

  private write(text: string): void {
    if (this.child.stdin.writable) this.child.stdin.write(text);
  }

  private watch(): void {
    clearTimeout(this.timer);
    const { flushMs, hangMs } = this.patience;
    this.timer = setTimeout(() => {
      this.isOpen = false;
      this.child.stdin.end();
      this.timer = setTimeout(() => this.fail(`gave no answer for ${(flushMs + hangMs) / 1000} seconds`), hangMs);
    }, flushMs);
  }

  private read(text: string): void {
    const lines = (this.partialLine + text).split('\n');
    this.partialLine = lines.pop() as string;
    if (this.batch && lines.length > 0) this.watch();
    for (const line of lines) this.check(line.endsWith('\r') ? line.slice(0, -1) : line);
  }

  private check(line: string): void {
    const { batch } = this;
    const token = batch?.sentences[batch.answers.length][this.current.length];
    const sent = this.stopsOwed > 0 || !batch ? '.' : (token?.form ?? END_OF_SENTENCE);
    const answer = parseAnswer(line, sent);
    if (sent === END_OF_SENTENCE ? line !== sent : !answer) {
      this.fail(`answered ${quoted(line)} to the token ${quoted(sent)}`);
    } else if (this.stopsOwed > 0) this.stopsOwed--;
    else if (!batch) this.fail('wrote more lines than it read');
    else if (answer) this.current.push(answer);
    else this.endSentence(batch);
  }

  private endSentence(batch: Batch): void {
    batch.answers.push(this.current);
    this.current = [];
    this.stopsOwed = STOPS_BETWEEN;
    if (batch.answers.length < batch.sentences.length) return;
    this.stopsOwed = STOPS_TO_FLUSH;
    this.batch = undefined;
    clearTimeout(this.timer);
    batch.resolve(batch.answers);
  }

  private fail(cause: string): void {
    this.isOpen = false;
    clearTimeout(this.timer);
    this.child.kill('SIGKILL');
    // A wrapper script's children may outlive it and keep the pipes open.
    for (const stream of [this.child.stdin, this.child.stdout, this.child.stderr]) stream.destroy();
    this.batch?.reject(new SentenceFailure(cause, this.batch.answers.length));
    this.batch = undefined;
  }
}
