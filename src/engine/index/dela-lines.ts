/** DELA lines for an index's types. Written byte by byte, since this runs after every correction. */
import { host } from '../../base/host.js';
import type { PackedStrings } from '../../base/text/packed-strings.js';
import { withRoom } from '../../base/with-room.js';
import { largeArray } from './column.js';
import type { CorpusIndex } from './corpus-index.js';
import { lemmaCandidates } from './vocabulary.js';

const [BACKSLASH, COMMA] = host.encode('\\,');
const ESCAPED = new Uint8Array(256);
for (const byte of host.encode('\\,./=')) ESCAPED[byte] = 1;

/** Gives the new end. */
function copyEscaped(source: Uint8Array, from: number, to: number, target: Uint8Array, start: number): number {
  let end = start;
  for (let at = from; at < to; at++) {
    const byte = source[at];
    target[end] = BACKSLASH;
    end += ESCAPED[byte];
    target[end++] = byte;
  }
  return end;
}

export class DelaLines {
  private bytes: Uint8Array;
  private end = 0;
  private readonly forms: PackedStrings;
  private readonly lemmas: PackedStrings;
  private readonly isAmbiguous: Uint8Array;

  constructor(private readonly index: CorpusIndex) {
    const { vocabulary } = index;
    // Untouched memory costs nothing, and growing would copy.
    this.bytes = largeArray(Uint8Array, 64 * vocabulary.size);
    this.forms = vocabulary.forms.packed();
    this.lemmas = vocabulary.lemmas.packed();
    this.isAmbiguous = new Uint8Array(vocabulary.lemmas.size);
    for (const lemma of index.column('ambiguousLemmas').all()) this.isAmbiguous[lemma] = 1;
  }

  /** One line for each candidate of the lemma. `rest` is all from the dot to the line end. */
  write(form: number, lemma: number, rest: Uint8Array): void {
    const { bytes, starts } = this.lemmas;
    if (this.isAmbiguous[lemma] === 0) this.line(form, bytes, starts[lemma], starts[lemma + 1] - 1, rest);
    else {
      for (const candidate of lemmaCandidates(this.index.vocabulary.lemmas.at(lemma))) {
        const own = new TextEncoder().encode(candidate);
        this.line(form, own, 0, own.length, rest);
      }
    }
  }

  written(): Uint8Array {
    return this.bytes.subarray(0, this.end);
  }

  private line(form: number, lemma: Uint8Array, from: number, to: number, rest: Uint8Array): void {
    const { bytes: forms, starts } = this.forms;
    const longest = this.end + 2 * (starts[form + 1] - starts[form] + to - from) + rest.length;
    if (longest > this.bytes.length) this.bytes = withRoom(this.bytes, longest);
    const { bytes } = this;
    const comma = copyEscaped(forms, starts[form], starts[form + 1] - 1, bytes, this.end);
    bytes[comma] = COMMA;
    const dot = copyEscaped(lemma, from, to, bytes, comma + 1);
    bytes.set(rest, dot);
    this.end = dot + rest.length;
  }
}
