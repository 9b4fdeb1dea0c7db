/** What TreeTagger reads and writes, a token a line. */
import { closeSync, openSync, readSync } from 'node:fs';
import { explainFileError } from '../../../base/files/file-errors.js';
import type { Analysis } from '../tagger.js';

/** At most 4 bytes each, which keeps a line below TreeTagger's limit of 1,000. */
const LONGEST_FORM = 200;
/** Taken for markup, dropped, split or changed on the way there and back. */
const UNSAFE = /^<.*>$|^\s|\s$|^$|[\p{Cc}\p{Cs}]/su;

export const isSafe = (form: string): boolean => form.length <= LONGEST_FORM && !UNSAFE.test(form);

/** The form itself, or a stand-in that comes back as exactly one line. */
export function sendable(form: string): string {
  if (isSafe(form)) return form;
  return form.slice(0, LONGEST_FORM).replace(/[<\s\p{Cc}\p{Cs}]/gu, '_') || '_';
}

/** The tag and lemma in `line` if it answers `sent`, else undefined. */
export function parseAnswer(line: string, sent: string): Analysis | undefined {
  if (!line.startsWith(sent) || line[sent.length] !== '\t') return undefined;
  const fields = /^(\S+)[\t ]([^\t]+)$/.exec(line.slice(sent.length + 1));
  if (!fields) return undefined;
  const [, tag, lemma] = fields;
  return {
    tag: tag === 'PROAV' || tag === 'PROP' ? 'PAV' : tag,
    lemma: lemma === '<unknown>' ? undefined : lemma === '@card@' || lemma === '@ord@' ? sent : lemma,
    guessed: false,
  };
}

const TAG_LIST_BYTES = 4096;

/**
 * The names that a parameter file lists at its start, which include all its tags. TreeTagger aborts on any other
 * tag in its input or lexicon.
 */
export function tagsIn(parameters: string): ReadonlySet<string> {
  const head = Buffer.alloc(TAG_LIST_BYTES);
  try {
    const descriptor = openSync(parameters, 'r');
    try {
      readSync(descriptor, head);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw explainFileError(error, parameters);
  }
  // The header's fourth integer counts the tags; either byte order occurs.
  const count = Math.min(head.readUInt32LE(12), head.readUInt32BE(12));
  return new Set(head.toString('latin1', 16).split('\0').slice(0, count));
}
