/** AssemblyScript's objects, as JavaScript reads them. All fields that are read here take four bytes. */

/** Where an array has the address of its items and their number, and how far before a text its size in bytes lies. */
const [ITEMS, LENGTH, SIZE] = [1, 3, 1];

export class Heap {
  private views = { integers: new Int32Array(0), letters: new Uint16Array(0), bytes: Buffer.alloc(0) };

  constructor(
    private readonly memory: WebAssembly.Memory,
    private readonly newText: (length: number) => number,
  ) {}

  /** They are void after any call that may take up memory. */
  private get current(): Heap['views'] {
    if (this.views.integers.length > 0) return this.views;
    const { buffer } = this.memory;
    this.views = { integers: new Int32Array(buffer), letters: new Uint16Array(buffer), bytes: Buffer.from(buffer) };
    return this.views;
  }

  write(bytes: Uint8Array, address: number): number {
    this.current.bytes.set(bytes, address);
    return address;
  }

  /** The field or item with this number. */
  field(address: number, number: number): number {
    return this.current.integers[(address >>> 2) + number];
  }

  lengthOf(array: number): number {
    return this.field(array, LENGTH);
  }

  itemOf(array: number, at: number): number {
    return this.field(this.field(array, ITEMS), at);
  }

  /** Copies the integers or addresses in an array, and gives their number. */
  copyItems(array: number, target: Int32Array, start: number): number {
    const { integers } = this.current;
    const first = integers[(array >>> 2) + ITEMS] >>> 2;
    const length = integers[(array >>> 2) + LENGTH];
    for (let at = 0; at < length; at++) target[start + at] = integers[first + at];
    return length;
  }

  items(array: number): number[] {
    return Array.from({ length: this.lengthOf(array) }, (_, at) => this.itemOf(array, at));
  }

  text(address: number): string {
    const { integers, bytes } = this.current;
    const size = integers[(address >>> 2) - SIZE];
    return size === 0 ? '' : bytes.toString('utf16le', address, address + size);
  }

  /** Gives the address of a copy. */
  put(text: string): number {
    const address = this.newText(text.length);
    const { letters } = this.current;
    for (let at = 0; at < text.length; at++) letters[(address >>> 1) + at] = text.charCodeAt(at);
    return address;
  }
}
