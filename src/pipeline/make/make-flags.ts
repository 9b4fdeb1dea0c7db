import { availableParallelism } from 'node:os';

/** What Make's own options ask of a step. */
export interface MakeFlags {
  /** `-n`, `-q` or `-t`: change nothing. */
  readonly isDry: boolean;
  /** `-B`: redo everything. */
  readonly isForced: boolean;
  /** `-k`: go on without the files that fail. */
  readonly keepsGoing?: true;
  readonly jobs: number;
}

/** Reads MAKEFLAGS. Make 3.81 does not pass on the number after `-j`, so the number of processors stands in. */
export function parseMakeFlags(makeFlags: string): MakeFlags {
  const [options] = ` ${makeFlags}`.split(' -- ');
  const words = options.trim().split(/\s+/);
  const isLetters = (word: string, at: number): boolean =>
    /^-(?![IO])[a-zA-Z]+$/.test(at === 0 ? word.replace(/^-?/, '-') : word);
  const letters = words.filter(isLetters).join('');
  const parallel = / -?[a-zA-Z]*j(\d*)(?= |$)/.exec(options);
  return {
    isDry: /[nqt]/.test(letters),
    isForced: letters.includes('B'),
    ...(letters.includes('k') && { keepsGoing: true }),
    jobs: parallel ? Number(parallel[1]) || availableParallelism() : 1,
  };
}
