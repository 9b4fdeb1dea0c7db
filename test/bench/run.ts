/** `make bench`: prints the tables of docs/performance.md. ARGS can name some of the parts. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  benchCorrection,
  benchLargeFile,
  benchLetters,
  benchManyFiles,
  benchTagging,
  benchTenCopies,
} from './building.js';
import { openCqp } from './cqp.js';
import { fromNothing, scratch, timed } from './measure.js';
import { benchCold, benchCounts, benchFirstHits, benchFrequencies, benchWriting, exportVertical } from './searching.js';
import { benchServer } from './serving.js';
import { benchSite } from './site.js';

const PARTS = ['build', 'search', 'scale', 'server', 'site', 'plain', 'similar'];
const [data, ...asked] = process.argv.slice(2);
const wants = (part) => asked.length === 0 || asked.includes(part);
const archive = (name) => resolve(data, 'editions', `${name}.tar.xz`);

const absent = ['novels', 'novels-tagged', 'letters'].map(archive).find((path) => !existsSync(path));
if (absent || !asked.every((part) => PARTS.includes(part))) {
  console.error(
    absent ? `${absent} is missing. Set DATA; see docs/performance.md` : `The parts are ${PARTS.join(', ')}`,
  );
  process.exit(2);
}

function unpacked(name) {
  timed(['tar', '-xf', archive(name)]);
  return join(scratch, name);
}

console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
for (const peer of ['TREETAGGER_HOME', 'CWB_HOME'])
  if (!process.env[peer]) console.log(`${peer} is not set, so that peer is absent.`);
console.log('\n| Work | Measured |\n|---|---|');

if (wants('build') || wants('scale')) {
  const [novels, out] = [unpacked('novels'), join(scratch, 'novels-out')];
  const build = wants('build') ? benchTagging(novels, out) : fromNothing(novels, out);
  if (wants('build')) {
    benchLetters(unpacked('letters'));
    benchCorrection(novels, out);
  }
  if (wants('scale')) {
    benchLargeFile(novels);
    benchManyFiles();
    benchFirstHits(join(out, 'index'), benchTenCopies(novels, build));
  }
}

const tables = [];
if (['search', 'server', 'site'].some(wants)) {
  const index = join(scratch, 'tagged-out', 'index');
  fromNothing(unpacked('novels-tagged'), join(scratch, 'tagged-out'));
  if (wants('server')) await benchServer(index);
  if (wants('search')) {
    const vertical = exportVertical(index);
    const cqp = process.env.CWB_HOME && (await openCqp(process.env.CWB_HOME, vertical));
    tables.push('\n| Query | Hits | wf, ms | CQP, ms |', '|---|--:|--:|--:|', ...(await benchCounts(index, cqp)));
    await benchWriting(index, cqp);
    if (cqp) cqp.close();
    benchCold(index, resolve(data, 'wittlex', 'witt_WAB_dela_XIX.txt'));
    benchFrequencies(index, vertical);
  }
  if (wants('site')) tables.push(...(await benchSite(index)));
}
console.log(tables.join('\n'));

// These load other search engines, and so have a process of their own.
for (const part of ['plain', 'similar'].filter(wants)) {
  console.log();
  const script = fileURLToPath(new URL(`${part}.ts`, import.meta.url));
  process.exitCode ||= spawnSync(process.execPath, [...process.execArgv, script, data], { stdio: 'inherit' }).status;
}
