import { host } from '../../base/host.js';
import { detached } from '../../base/text/detached.js';
import type { Token } from '../../base/text/document.js';
import { type PackedStrings, StringPacker } from '../../base/text/packed-strings.js';
import { encodeAnalysis, SEPARATOR } from './encoding.js';

export type DictionaryCodes = (form: string, lemma: string | undefined, tag: string) => readonly string[];

/** The segment that last met something, and its id there. */
interface Numbered {
  segment: number;
  id: number;
}

interface SharedAnalysis extends Numbered {
  readonly codes: readonly string[];
  /** The tag and the codes as a segment stores them. */
  readonly encoded: string;
}

/** A form with one analysis. */
export interface WordType extends Numbered {
  readonly table: WordTypes;
  readonly number: number;
  readonly lemma: string | undefined;
  readonly norm: string | undefined;
  readonly tag: string;
  readonly guessed: boolean;
  readonly analysis: SharedAnalysis;
  /** Another type of the same form. */
  readonly other: WordType | undefined;
}

/** Word types that segments share one after the other, since most words of a document occurred in an earlier one. */
export class WordTypes {
  private readonly byForm = new Map<string, WordType>();
  private readonly analyses = new Map<string, SharedAnalysis>();
  private readonly keys = new StringPacker();
  private key = new Uint8Array(256);
  private writeKey = host.encoderInto(this.key);

  constructor(private readonly dictionaryCodes: DictionaryCodes = () => []) {}

  get size(): number {
    return this.keys.size;
  }

  of(token: Token): WordType {
    const { note } = token;
    const noted = note?.type as WordType | undefined;
    if (noted?.table === this) return noted;
    const first = this.byForm.get(token.form);
    let type = first;
    while (
      type &&
      !(
        type.tag === token.tag &&
        type.lemma === token.lemma &&
        type.guessed === token.guessed &&
        type.norm === token.norm
      )
    ) {
      type = type.other;
    }
    type ??= this.add(token, first);
    if (note) {
      note.type = type;
      note.codes = type.analysis.codes;
    }
    return type;
  }

  /** The form, lemma and norm of the types with these numbers. */
  keysOf(numbers: Uint32Array): PackedStrings {
    const { bytes, starts } = this.keys.packed();
    const chosen = new StringPacker();
    for (const number of numbers) chosen.add(bytes, starts[number], starts[number + 1] - 1);
    return chosen.packed();
  }

  private analysisOf(tag: string, guessed: boolean, codes: readonly string[]): SharedAnalysis {
    const encoded = encodeAnalysis({ tag, guessed, codes });
    let analysis = this.analyses.get(encoded);
    if (!analysis) {
      analysis = { codes, encoded, segment: 0, id: 0 };
      this.analyses.set(encoded, analysis);
    }
    return analysis;
  }

  private add(token: Token, other: WordType | undefined): WordType {
    const { tag, guessed, note } = token;
    const form = note ? token.form : detached(token.form);
    const lemma = note ? token.lemma : token.lemma && detached(token.lemma);
    const norm = token.norm && detached(token.norm);
    const analysis = this.analysisOf(tag, guessed, note?.codes ?? this.dictionaryCodes(form, lemma, tag));
    const type = { table: this, number: this.size, lemma, norm, tag, guessed, analysis, other, segment: 0, id: 0 };
    const key = form + SEPARATOR + (lemma ?? '') + SEPARATOR + (norm ?? '') + SEPARATOR;
    if (3 * key.length > this.key.length) {
      this.key = new Uint8Array(3 * key.length);
      this.writeKey = host.encoderInto(this.key);
    }
    this.keys.add(this.key, 0, this.writeKey(key));
    this.byForm.set(form, type);
    return type;
  }
}
