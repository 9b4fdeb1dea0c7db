import { DataError } from '../../base/errors.js';
import { encodeWordTable, WordTable } from '../morphology/word-table.js';
import { COSTS_PER_AGE, type Edit } from './edits.js';
import { LETTER_MODEL_BYTES } from './letter-model.js';
import { isInAlphabet } from './letters.js';
import { LONGEST_SPELLING } from './measures.js';
import { type Proposal, SpellingSearch } from './search.js';

export const SPELLING_FILE = 'spelling.bin';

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

/** Proposes today's spellings for a word in the letters of `plainLetters`. */
export type Proposer = Pick<Speller, 'attested' | 'likeliest'>;

export class Speller {
  private readonly forms: WordTable<Attested>;
  private readonly newSearch: () => SpellingSearch;
  private search: SpellingSearch | undefined;

  constructor(bytes: Buffer, path: string) {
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
    const editOf = (line: string, number: number): Edit => {
      const [from, to] = line.split('\t');
      const costs = new Int8Array(bytes.buffer, bytes.byteOffset + costsAt + number * EDIT_BYTES, EDIT_BYTES);
      return { from, to, costs };
    };
    this.newSearch = () =>
      new SpellingSearch(
        bytes.subarray(HEADER_BYTES, costsAt),
        bytes.toString('latin1', textsAt, modelAt).split('\n', count(2)).map(editOf),
        bytes.subarray(modelAt, formsAt),
      );
  }

  attested(word: string): Attested | undefined {
    return this.forms.get(word);
  }

  /** By the letter rules, the best first. */
  likeliest(word: string, capital: boolean, old: boolean): readonly Proposal[] {
    if (!isSearchable(word)) return [];
    this.search ??= this.newSearch();
    return this.search.spellings(word, capital, old);
  }
}
