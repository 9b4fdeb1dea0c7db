import { spawn } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findTreeTagger } from '../../src/language/tag/treetagger/installation.js';
import {
  bareNode,
  fromNothing,
  make,
  medians,
  onCore,
  quantile,
  ratiosOf,
  row,
  runsOf,
  scratch,
  seconds,
  shell,
  span,
  timed,
  times,
  tool,
  withPeakMemory,
} from './measure.js';

const ROUNDS = 5;

/** Copies more than any cache holds, for ten minutes at most. */
const STREAMING = `const [a, b] = [1, 2].map((value) => Buffer.alloc(1 << 27, value));
for (const end = Date.now() + 600_000; Date.now() < end; ) a.copy(b);`;

function besideStreaming(measure) {
  const [program, ...operands] = onCore(1, ['node', '-e', STREAMING]);
  const neighbour = spawn(program, operands, { stdio: 'ignore' });
  try {
    return measure();
  } finally {
    neighbour.kill();
  }
}

/** Gives the seconds of the full build, and leaves it in `out`. */
export function benchTagging(novels, out) {
  fromNothing(novels, out);
  const tokens = join(scratch, 'tokens');
  const cut = String.raw`awk -F'\t' 'NF == 3 { print $1 } /^<\/s>/ { print "" }'`;
  timed(shell(`"$1" export -i "$2" --format vrt | ${cut} > "$3"`, tool('wf-corpus'), join(out, 'index'), tokens));
  const count = readFileSync(tokens, 'utf8').split('\n').filter(Boolean).length;
  const { TREETAGGER_HOME: home, TREETAGGER_PAR: parameters } = process.env;
  const peer = home && findTreeTagger({ home, parameters });
  const tagger = () => timed(onCore(0, [tool('wf-corpus'), 'tag', '--vertical', '--tagger=builtin', tokens]));
  const treeTagger = () =>
    peer ? timed(onCore(0, [peer.program, '-token', '-lemma', '-sgml', '-quiet', peer.german, tokens])) : Number.NaN;
  const [builds, ours, theirs] = runsOf(ROUNDS, () => fromNothing(novels, out), tagger, treeTagger);
  const rate = (time) => (Math.round(count / time / 1000) * 1000).toLocaleString('en');
  const beside = (own, others) =>
    peer ? `${span(ratiosOf(others, own), times)} as fast as TreeTagger` : 'TreeTagger is absent';
  const rates = (runs) => `${rate(Math.max(...runs))} to ${rate(Math.min(...runs))} tokens/s`;
  row('Built-in tagger with lemmas, one core', `${rates(ours)}; ${beside(ours, theirs)}`);
  const [crowded, peerCrowded] = besideStreaming(() => runsOf(2, tagger, treeTagger));
  row('The same, while the other core streams through memory', `${rates(crowded)}; ${beside(crowded, peerCrowded)}`);
  row(
    '`make -j2 index`, 60 novels, from nothing',
    `${span(builds, seconds)}; ${beside(builds, theirs)}${peer ? "'s tagging alone" : ''}`,
  );
  return quantile(builds, 0.5);
}

const againstNode = (runs, nodes) => `${span(runs, seconds)}; ${span(ratiosOf(runs, nodes), times)} \`node -e 0\``;
const steadyNode = () => medians(3, bareNode)[0];

export function benchLetters(letters) {
  const out = join(scratch, 'letters-out');
  row('The same, 1,000 letters', span(runsOf(3, () => fromNothing(letters, out))[0], seconds));
  row(
    '`make index`, nothing stale, 1,000 files',
    againstNode(...runsOf(ROUNDS, () => timed(make(letters, out, 'index')), steadyNode)),
  );
}

/** Short letters in a hundred folders, so that the number of files is what counts. */
function writeManyFiles(corpus, count) {
  const nouns = 'Sprache Haus Brief Freund Garten Reise Wetter Kind Mutter Abend'.split(' ');
  for (let n = 0; n < count; n++) {
    const text = nouns
      .slice(0, 6)
      .map((_, at) => `Ich denke oft an ${nouns[(n + at) % 10]} und ${nouns[(n * at) % 10]} von ${n}.`);
    const header = `<teiHeader><fileDesc><titleStmt><title>Brief ${n}</title></titleStmt></fileDesc></teiHeader>`;
    mkdirSync(join(corpus, String(n % 100)), { recursive: true });
    writeFileSync(
      join(corpus, String(n % 100), `${n}.xml`),
      `<TEI>${header}<text><p>${text.join(' ')}</p></text></TEI>`,
    );
  }
}

export function benchManyFiles() {
  const [corpus, out] = [join(scratch, 'many'), join(scratch, 'many-out')];
  writeManyFiles(corpus, 20_000);
  fromNothing(corpus, out);
  timed(make(corpus, out, 'index'));
  const file = join(corpus, '50', '10050.xml');
  const original = readFileSync(file, 'utf8');
  let round = 0;
  const changed = () => {
    writeFileSync(file, withSentence(original, `Korrektur${++round}`));
    return timed(make(corpus, out, 'index'));
  };
  row('`make index`, one file changed among 20,000', againstNode(...runsOf(ROUNDS, changed, steadyNode)));
  for (const folder of [corpus, out]) rmSync(folder, { recursive: true });
}

function medianFile(folder) {
  const files = readdirSync(folder).map((name) => join(folder, name));
  return files.sort((a, b) => statSync(a).size - statSync(b).size)[files.length >> 1];
}

/** A new sentence in the middle, which renumbers those after it. */
function withSentence(xml, word) {
  const middle = xml.indexOf('</p>', xml.length >> 1);
  return `${xml.slice(0, middle)} Hier steht ${word}.${xml.slice(middle)}`;
}

export function benchCorrection(novels, out) {
  const file = medianFile(novels);
  const original = readFileSync(file, 'utf8');
  let round = 0;
  const untilSeen = (change) => () => {
    const word = `Korrektur${++round}`;
    writeFileSync(file, change(withSentence(original, word)));
    return timed(shell('"$@" | grep Korrektur', ...make(novels, out, 'query', `Q=${word}`)));
  };
  const [corrected] = runsOf(
    ROUNDS,
    untilSeen((text) => text),
  );
  const [rewritten] = runsOf(
    ROUNDS,
    untilSeen((text) => text.replaceAll('</p>', ` ${round}</p>`)),
  );
  writeFileSync(file, original);
  row('One novel corrected, until a query sees it', span(corrected, seconds));
  row('The same, with every paragraph changed', span(rewritten, seconds));
}

/** Gives the index of the ten copies. */
export function benchTenCopies(novels, build) {
  const [corpus, out] = [join(scratch, 'ten'), join(scratch, 'ten-out')];
  for (let copy = 0; copy < 10; copy++) cpSync(novels, join(corpus, String(copy)), { recursive: true });
  const { seconds: time, megabytes } = withPeakMemory(corpus, out);
  row('Ten copies of the novels: build', `${seconds(time)}, ${times(time / build)} one copy; ${megabytes} MB`);
  const file = medianFile(join(corpus, '4'));
  writeFileSync(file, withSentence(readFileSync(file, 'utf8'), 'Korrektur'));
  const corrected = withPeakMemory(corpus, out);
  row('Ten copies: one novel corrected', `${seconds(corrected.seconds)}; ${corrected.megabytes} MB`);
  return join(out, 'index');
}

export function benchLargeFile(novels) {
  const [corpus, out] = [join(scratch, 'large'), join(scratch, 'large-out')];
  const file = join(corpus, 'all.xml');
  const bodies = readdirSync(novels).map(
    (name) => /<body>(.*)<\/body>/s.exec(readFileSync(join(novels, name), 'utf8'))[1],
  );
  mkdirSync(corpus);
  writeFileSync(file, '<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>');
  for (let at = 0; statSync(file).size < 200e6; at++) appendFileSync(file, bodies[at % bodies.length]);
  appendFileSync(file, '</body></text></TEI>');
  const { seconds: time, megabytes } = withPeakMemory(corpus, out);
  row('One source file of 200 MB', `${seconds(time)}; ${megabytes} MB`);
  for (const folder of [corpus, out]) rmSync(folder, { recursive: true });
}
