import type { Command } from 'commander';
import { fieldsOf, fieldTable, valueCounts, valueTable } from '../../src/engine/count/field-lists.js';
import { type TableFormat, tableLines } from '../../src/engine/count/tables.js';
import { addIndexFlags, type IndexFlags, tableOption, writeFrom } from '../counting.js';

interface Flags extends IndexFlags {
  readonly format: TableFormat;
}

function listFields(field: string | undefined, flags: Flags): Promise<void> {
  return writeFrom(flags, ({ index }) =>
    tableLines(field === undefined ? fieldTable(fieldsOf(index)) : valueTable(valueCounts(index, field)), flags.format),
  );
}

export function define(command: Command): void {
  addIndexFlags(command)
    .description("Writes each field with its documents and values between tabs, or one field's count, label and id.")
    .argument('[field]', 'such as sender or speaker')
    .addOption(tableOption())
    .action(listFields);
}
