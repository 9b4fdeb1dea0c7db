import { DataError } from '../../base/errors.js';
import { encodeWordTable, WordTable } from '../morphology/word-table.js';
import { COSTS_PER_AGE, type Edit } from './edits.js';
import { LETTER_MODEL_BYTES } from './letter-model.js';
import { isInAlphabet } from './letters.js';
import { LONGEST_SPELLING, SpellingSearch } from './search.js';

export const SPELLING_FILE = 'spelling.bin';
export const READY_FILE = 'ready-spellings.bin';

/** What the training texts say of one old form. */
export interface Attested {
  /** What it stands for, the commonest first. The form itself may be among them. */
  readonly spellings: readonly string[];
  /** Whether it counts in text with no sign of age too. */
  readonly anywhere: boolean;
  /** The log odds that it adds to a text's being old. */
  readonly age: number;
}

/** Layout: the magic number, the counts of edges, edits and letters of the edits' texts, then these, the letter model and the forms. */
const MAGIC = 0x31535757; // "WWS1"
const HEADER_BYTES = 16;
const EDIT_BYTES = 2 * COSTS_PER_AGE;

export function encodeSpelling(
  edges: Int32Array,
  edits: readonly Edit[],
  letterModel: Uint8Array,
  forms: ReadonlyMap<string, Attested>,
): Buffer {
  const texts = edits.map(({ from, to }) => `${from}\t${to}`).join('\n');
  const lines = [...forms].map(
    ([form, { spellings, anywhere, age }]) => [form, [age, Number(anywhere), ...spellings].join('\t')] as const,
  );
  return Buffer.concat([
    Buffer.from(Int32Array.of(MAGIC, edges.length, edits.length, texts.length).buffer),
    Buffer.from(edges.slice().buffer),
    ...edits.map(({ costs }) => Buffer.from(costs.slice().buffer)),
    Buffer.from(texts, 'latin1'),
    letterModel,
    encodeWordTable(new Map(lines)),
  ]);
}

function decodeAttested(text: string): Attested {
  const [age, anywhere, ...spellings] = text.split('\t');
  return { spellings, anywhere: anywhere === '1', age: Number(age) };
}

const isSearchable = (word: string): boolean =>
  word.length > 1 && word.length <= LONGEST_SPELLING && isInAlphabet(word) && word[0] !== "'";

export interface Proposal {
  readonly spelling: string;
  /** The cost of the letter rules that lead to it. */
  readonly edited: number;
}

export const readyKey = (word: string, capital: boolean, old: boolean): string =>
  word + (Number(capital) + 2 * Number(old));

/** The word itself is stored as nothing, so that most entries share a text. */
export function encodeReady(
  found: ReadonlyMap<string, readonly [word: string, proposals: readonly Proposal[]]>,
): Buffer {
  const line = (word: string, { spelling, edited }: Proposal): string =>
    `${spelling === word ? '' : spelling}\t${edited}`;
  const searched = [...found].filter(([, [word]]) => isSearchable(word));
  return encodeWordTable(
    new Map(searched.map(([key, [word, proposals]]) => [key, proposals.map((one) => line(word, one)).join('\n')])),
  );
}

function decodeReady(text: string): Proposal[] {
  return text.split('\n').map((line) => {
    const [spelling, edited] = line.split('\t');
    return { spelling, edited: Number(edited) };
  });
}

/** Proposes today's spellings for a word in the letters of `plainLetters`. */
export type Proposer = Pick<Speller, 'attested' | 'likeliest'>;

export class Speller {
  private readonly ready: WordTable<Proposal[]> | undefined;
  private readonly forms: WordTable<Attested>;
  private readonly search: SpellingSearch;

  /** `ready` holds what the search would find for common forms. */
  constructor(file: Buffer, path: string, ready?: { readonly bytes: Buffer; readonly path: string }) {
    this.ready = ready && new WordTable(ready.bytes, ready.path, decodeReady);
    const bytes = file.byteOffset % 4 === 0 ? file : Buffer.from(Uint8Array.from(file).buffer);
    const count = (at: number): number => bytes.readUInt32LE(4 * at);
    if (bytes.length < HEADER_BYTES || count(0) !== MAGIC) {
      throw new DataError('this model file is damaged or of another version; install wf-corpus again', { file: path });
    }
    const costsAt = HEADER_BYTES + 4 * count(1);
    const textsAt = costsAt + EDIT_BYTES * count(2);
    const modelAt = textsAt + count(3);
    const formsAt = modelAt + LETTER_MODEL_BYTES;
    // The table comes last, and notices a file of the wrong length.
    this.forms = new WordTable(bytes.subarray(formsAt), path, decodeAttested);
    const lines = bytes.toString('latin1', textsAt, modelAt).split('\n');
    const edits = lines.slice(0, count(2)).map((line, number): Edit => {
      const [from, to] = line.split('\t');
      return {
        from,
        to,
        costs: new Int8Array(bytes.buffer, bytes.byteOffset + costsAt + number * EDIT_BYTES, EDIT_BYTES),
      };
    });
    this.search = new SpellingSearch(
      new Int32Array(bytes.buffer, bytes.byteOffset + HEADER_BYTES, count(1)),
      edits,
      bytes.subarray(modelAt, formsAt),
    );
  }

  attested(word: string): Attested | undefined {
    return this.forms.get(word);
  }

  /** By the letter rules, the best first. */
  likeliest(word: string, capital: boolean, old: boolean): readonly Proposal[] {
    if (!isSearchable(word)) return [];
    const ready = this.ready?.get(readyKey(word, capital, old));
    return (
      ready?.map(({ spelling, edited }) => ({ spelling: spelling || word, edited })) ??
      this.search.spellings(word, capital, old)
    );
  }
}
