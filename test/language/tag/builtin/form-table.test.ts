import test from 'ava';
import fc from 'fast-check';
import { FormTable } from '../../../../src/language/tag/builtin/form-table.js';

test('numbers forms and variants as a Map would', (t) => {
  const form = fc.oneof(fc.string({ maxLength: 2 }), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(fc.array(fc.tuple(form, fc.constantFrom(0, 1)), { size: 'medium' }), (pairs) => {
      const table = new FormTable();
      const numbers = new Map();
      for (const [text, variant] of [...pairs, ...pairs]) {
        if (!numbers.has(variant + text)) numbers.set(variant + text, numbers.size);
        t.is(table.number(text, variant), numbers.get(variant + text));
        t.is(table.form(numbers.get(variant + text)), text);
      }
    }),
    { numRuns: 50 },
  );
});

test('keeps its numbers as it grows, and through equal hashes', (t) => {
  const table = new FormTable();
  const forms = Array.from({ length: 300_000 }, (_, number) => Math.imul(number, 0x9e3779b1).toString(36));
  t.true(forms.every((form, number) => table.number(form, 0) === number));
  t.true(forms.every((form, number) => table.number(form, 0) === number));
});
