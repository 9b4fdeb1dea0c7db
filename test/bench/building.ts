import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findTreeTagger } from '../../src/language/tag/treetagger/installation.js';
import {
  fromNothing,
  make,
  medians,
  row,
  scratch,
  seconds,
  shell,
  timed,
  times,
  tool,
  withPeakMemory,
} from './measure.js';

const ROUNDS = 3;

/** Gives the seconds of the full build, and leaves it in `out`. */
export function benchTagging(novels, out) {
  fromNothing(novels, out);
  const tokens = join(scratch, 'tokens');
  const cut = String.raw`awk -F'\t' 'NF == 3 { print $1 } /^<\/s>/ { print "" }'`;
  timed(shell(`"$1" export -i "$2" --format vrt | ${cut} > "$3"`, tool('wf-corpus'), join(out, 'index'), tokens));
  const count = readFileSync(tokens, 'utf8').split('\n').filter(Boolean).length;
  const { TREETAGGER_HOME: home, TREETAGGER_PAR: parameters } = process.env;
  const peer = home && findTreeTagger({ home, parameters });
  const [build, ours, theirs] = medians(
    ROUNDS,
    () => fromNothing(novels, out),
    () =>
      timed(
        shell(
          '$(command -v taskset >/dev/null && echo taskset -c 0) "$@"',
          tool('wf-corpus'),
          'tag',
          '--vertical',
          '--tagger=builtin',
          tokens,
        ),
      ),
    () => (peer ? timed([peer.program, '-token', '-lemma', '-sgml', '-quiet', peer.german, tokens]) : Number.NaN),
  );
  const rate = (time) => `${(Math.round(count / time / 1000) * 1000).toLocaleString('en')} tokens/s`;
  const beside = (text) => (peer ? text : 'TreeTagger is absent');
  row(
    'Built-in tagger with lemmas, one core',
    'at least 2× TreeTagger',
    `${rate(ours)}; ${beside(`TreeTagger ${rate(theirs)}: ${times(theirs / ours)}`)}`,
    peer ? theirs / ours >= 2 : undefined,
  );
  row(
    '`make -j2 index`, 60 novels, from nothing',
    "at most 2/3 of TreeTagger's tagging",
    `${seconds(build)}; ${beside(`TreeTagger ${seconds(theirs)}: ${times(build / theirs)}`)}`,
    peer ? build / theirs <= 2 / 3 : undefined,
  );
  return build;
}

export function benchLetters(letters, build) {
  const out = join(scratch, 'letters-out');
  const [full] = medians(ROUNDS, () => fromNothing(letters, out));
  row('The same, 1,000 letters', 'no longer than the novels', seconds(full), full <= build);
  const [idle, node] = medians(
    11,
    () => timed(make(letters, out, 'index')),
    () => timed(['node', '-e', '0']),
  );
  row(
    '`make index`, nothing stale, 1,000 files',
    'at most 10× `node -e 0`',
    `${seconds(idle)}; node ${seconds(node)}: ${times(idle / node)}`,
    idle / node <= 10,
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

/** Alone: `npx tsx test/bench/building.ts`. */
export function benchManyFiles() {
  const [corpus, out] = [join(scratch, 'many'), join(scratch, 'many-out')];
  writeManyFiles(corpus, 20_000);
  fromNothing(corpus, out);
  timed(make(corpus, out, 'index'));
  const file = join(corpus, '50', '10050.xml');
  const original = readFileSync(file, 'utf8');
  let round = 0;
  const changed = (goal) => {
    writeFileSync(file, withSentence(original, `Korrektur${++round}`));
    return timed(make(corpus, out, goal));
  };
  const rounds = Array.from({ length: 5 }, () => {
    const [node] = medians(5, () => timed(['node', '-e', '0']));
    return { tagged: changed('tagged') / node, index: changed('index') / node };
  });
  const worst = (goal) => Math.max(...rounds.map((ratios) => ratios[goal]));
  const range = (goal) => `${times(Math.min(...rounds.map((ratios) => ratios[goal])))} to ${times(worst(goal))}`;
  row('`make index`, one file changed among 20,000', 'at most 25× `node -e 0`', range('index'), worst('index') <= 25);
  row('Of that, `make tagged`', '', range('tagged'), undefined);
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

export function benchCorrection(novels, out, build) {
  const file = medianFile(novels);
  const original = readFileSync(file, 'utf8');
  let round = 0;
  const untilSeen = (change) => () => {
    const word = `Korrektur${++round}`;
    writeFileSync(file, change(withSentence(original, word)));
    return timed(shell('"$@" | grep Korrektur', ...make(novels, out, 'query', `Q=${word}`)));
  };
  const [corrected] = medians(
    11,
    untilSeen((text) => text),
  );
  const [rewritten] = medians(
    5,
    untilSeen((text) => text.replaceAll('</p>', ` ${round}</p>`)),
  );
  writeFileSync(file, original);
  const share = (time) => `${time.toFixed(2)} s: 1/${(build / time).toFixed(1)}`;
  row(
    'One novel corrected, until a query sees it',
    'at most 1/8 of the full build',
    share(corrected),
    corrected <= build / 8,
  );
  row('The same, with every paragraph changed', '', share(rewritten), undefined);
}

/** Gives the index of the ten copies. */
export function benchTenCopies(novels, build) {
  const [corpus, out] = [join(scratch, 'ten'), join(scratch, 'ten-out')];
  for (let copy = 0; copy < 10; copy++) cpSync(novels, join(corpus, String(copy)), { recursive: true });
  const { seconds: time, megabytes } = withPeakMemory(corpus, out);
  row(
    'Ten copies of the novels: build',
    'at most 11×; under 1 GB a process',
    `${seconds(time)}: ${times(time / build)}; ${megabytes} MB`,
    time / build <= 11 && megabytes < 1000,
  );
  const file = medianFile(join(corpus, '4'));
  writeFileSync(file, withSentence(readFileSync(file, 'utf8'), 'Korrektur'));
  const corrected = withPeakMemory(corpus, out);
  row(
    'Ten copies: one novel corrected',
    'under 1 GB a process',
    `${seconds(corrected.seconds)}; ${corrected.megabytes} MB`,
    corrected.megabytes < 1000,
  );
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
  row('One source file of 200 MB', 'under 1 GB', `${megabytes} MB, in ${seconds(time)}`, megabytes < 1000);
  for (const folder of [corpus, out]) rmSync(folder, { recursive: true });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) benchManyFiles();
