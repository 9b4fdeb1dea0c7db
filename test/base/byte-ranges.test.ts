import test from 'ava';
import fc from 'fast-check';
import { viewOf } from '../../src/base/bytes.js';
import { areSameRanges, copyRange, hashRange } from '../../src/base/text/byte-ranges.js';

test('a copy has the bytes and the hash of its source, touches nothing else, and differs once any byte does', (t) => {
  const property = fc.property(fc.uint8Array({ maxLength: 20 }), (bytes) => {
    const { length } = bytes;
    const copy = new Uint8Array(length + 2).fill(7);
    const [source, target] = [viewOf(bytes), viewOf(copy)];
    copyRange(source, 0, length, target, 1);
    t.deepEqual([...copy], [7, ...bytes, 7]);
    t.is(hashRange(target, 1, length, 3), hashRange(source, 0, length, 3));
    t.true(areSameRanges(source, 0, length, target, 1));
    for (let at = 1; at <= length; at++) {
      copy[at] ^= 1;
      t.false(areSameRanges(source, 0, length, target, 1));
      copy[at] ^= 1;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
