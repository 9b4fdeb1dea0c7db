type Integers = Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array;

/** An array with the same start, and room for `length` values: `values` itself, or one at least twice as long. */
export function withRoom<T extends Integers>(values: T, length: number): T {
  if (length <= values.length) return values;
  const longer = new (values.constructor as new (length: number) => T)(Math.max(length, values.length * 2));
  longer.set(values);
  return longer;
}
