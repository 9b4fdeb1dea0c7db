import { spawn } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { scratch, shell, timed } from './measure.js';

/** Encodes vertical text, and keeps one CQP running on it. */
export async function openCqp(home, vertical) {
  const [data, registry] = [join(scratch, 'cwb-data'), join(scratch, 'cwb-registry')];
  for (const folder of [data, registry]) mkdirSync(folder);
  const attributes = '-P pos -P lemma -S text:0+id+name+title+author+date -S p:0 -S s:0+n+date+page';
  timed(
    shell(
      `"$1" -xsB -c utf8 -d "$2" -R "$3/novels" -f "$4" ${attributes}`,
      join(home, 'bin', 'cwb-encode'),
      data,
      registry,
      vertical,
    ),
  );
  timed([join(home, 'bin', 'cwb-makeall'), '-r', registry, 'NOVELS']);
  const child = spawn(join(home, 'bin', 'cqp'), ['-c', '-r', registry], { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  await lines.next();
  child.stdin.write('NOVELS; set MatchingStrategy longest;\n');
  return {
    async count(query) {
      child.stdin.write(`Hits = ${query}; size Hits;\n`);
      return Number((await lines.next()).value);
    },
    /** Writes the hits with their sentences into a file, and gives the seconds that it took. */
    async write(query, file) {
      const start = performance.now();
      child.stdin.write(`set Context 1 s; Hits = ${query}; cat Hits > "${file}"; size Hits;\n`);
      await lines.next();
      return (performance.now() - start) / 1000;
    },
    /** The first and last position of each hit. */
    async hits(query) {
      const hits = [];
      const count = await this.count(query);
      if (count > 0) child.stdin.write('dump Hits;\n');
      while (hits.length < count) hits.push((await lines.next()).value.split('\t', 2).map(Number));
      return hits;
    },
    close: () => child.stdin.end(),
  };
}
