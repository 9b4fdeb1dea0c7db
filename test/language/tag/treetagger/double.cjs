#!/usr/bin/env node
// Plays TreeTagger, and misbehaves on the tokens named below.
const { createInterface } = require('node:readline');
const ANSWERS = {
  DROP: '',
  CHANGE: 'other\tNN\tother\n',
  TWICE: 'TWICE\tNN\tx\nTWICE\tNN\tx\n',
  BARE: 'BARE\n',
  damit: 'damit\tPROAV damit\n',
  12: '12\tCARD\t@card@\n',
  '3.': '3.\tADJA\t@ord@\n',
  fällt: 'fällt\tVVFIN\tfallen|fällen\n',
  im: 'im\tAPPRART\tin+die\n',
  dem: 'dem\tART\tdie\n',
  Xyz: 'Xyz\tNE\t<unknown>\n',
  PID: `PID\tNN\t${process.pid}\n`,
};
let held;
createInterface({ input: process.stdin })
  .on('line', (line) => {
    if (line === 'CRASH') {
      process.stderr.write('ERROR: out of memory\n');
      process.exit(3);
    }
    if (line === 'HANG') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    if (line === 'BUFFER') held = '';
    const answer = ANSWERS[line] ?? (/^<.*>$/.test(line) ? `${line}\n` : `${line}\tNN\t${line}\n`);
    if (held === undefined) process.stdout.write(answer);
    else held += answer;
  })
  .on('close', () => process.stdout.write(held ?? ''));
