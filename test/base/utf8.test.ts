import test from 'ava';
import fc from 'fast-check';
import { putUtf8 } from '../../src/base/text/utf8.js';

test('any part of a text is written as Node writes it', (t) => {
  const unit = fc.constantFrom(...'a\x7f\x80ß\u07ff\u0800„\ud7ff\ue000\uffff𝔄\u{10ffff}', '\ud800', '\udc00');
  const property = fc.property(fc.string({ unit }), fc.nat(3), fc.nat(3), (text, from, lacking) => {
    const to = Math.max(from, text.length - lacking);
    const bytes = Buffer.alloc(2 + 3 * text.length);
    t.deepEqual(bytes.subarray(2, putUtf8(text, from, to, bytes, 2)), Buffer.from(text.slice(from, to)));
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});
