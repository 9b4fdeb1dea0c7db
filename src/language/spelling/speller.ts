import { DataError } from '../../base/errors.js';
import type { Analyzer, SpellingModel } from '../analyzer/analyzer.js';
import { encodeWordTable, WordTable } from '../morphology/word-table.js';
import { COSTS_PER_AGE, type Edit } from './edits.js';
import { LETTER_MODEL_BYTES } from './measures.js';
import type { Attested, Proposal } from './proposal.js';

export const SPELLING_FILE = 'spelling.bin';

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

/** Proposes today's spellings for a word in the letters of `plainLetters`. */
export type Proposer = Pick<Speller, 'attested' | 'likeliest'>;

export class Speller {
  private readonly forms: WordTable<Attested>;
  readonly model: () => SpellingModel;

  /** `analyzer` gives one that was opened with `model`. */
  constructor(
    bytes: Buffer,
    path: string,
    private readonly analyzer: () => Analyzer,
  ) {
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
    this.model = () => ({
      edges: bytes.subarray(HEADER_BYTES, costsAt),
      edits: bytes.toString('latin1', textsAt, modelAt).split('\n', count(2)).map(editOf),
      letterModel: bytes.subarray(modelAt, formsAt),
      forms: bytes.subarray(formsAt),
    });
  }

  attested(word: string): Attested | undefined {
    return this.forms.get(word);
  }

  /** By the letter rules, the best first. */
  likeliest(word: string, capital: boolean, old: boolean): readonly Proposal[] {
    return this.analyzer().proposals(word, capital, old);
  }
}
