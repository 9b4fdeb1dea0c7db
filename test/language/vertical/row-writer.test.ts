import test from 'ava';
import fc from 'fast-check';
import { printableRows } from '../../../src/base/text/printable.js';
import { RowWriter } from '../../../src/language/vertical/row-writer.js';

test('rows are the printable text of their fields, at any length', (t) => {
  const signs = fc.constantFrom(...'aä߿ࠀ€𝔄\x1b\x7f\x9f\xa0\u202e', '\ud800', '€'.repeat(30_000));
  const field = fc.string({ unit: signs, maxLength: 5 });
  const rows = new RowWriter();
  const property = fc.property(field, field, fc.option(field, { nil: undefined }), (form, tag, lemma) => {
    rows.add([form], [{ tag, lemma }]);
    rows.addBlankLine();
    return Buffer.from(rows.take()).toString() === printableRows(`${form}\t${tag}\t${lemma ?? 'UNKNOWN'}\n\n`);
  });
  t.notThrows(() => fc.assert(property, { seed: 1 }));
});
