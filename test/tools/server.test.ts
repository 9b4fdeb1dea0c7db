import { once } from 'node:events';
import { existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import test from 'ava';
import { openCorpus } from '../../src/api/library.js';
import { ask } from '../../src/serve/server/client.js';
import { indexOf } from '../engine/index/sentences.js';
import { A_TAGGED, B_TAGGED, DICTIONARY, graphOf, hitsIn, matchesIn, workspace } from './built.js';

const FILES = {
  'witt_WAB_dela.txt': DICTIONARY,
  'a_tagged.xml': A_TAGGED,
  'b_tagged.xml': B_TAGGED,
  'other_tagged.xml': A_TAGGED,
  'files.txt': Buffer.from('\ufeffa_tagged.xml\r\nb_tagged.xml\r\n', 'utf16le'),
  'graphs/inside.json': graphOf('Kreis'),
  'outside.json': graphOf('Kreis'),
};

/** Starts a server, which ends with the test, and waits until it listens. */
async function start(t, sh, line) {
  const child = sh(line);
  t.teardown(async () => {
    child.kill('SIGKILL');
    await child;
  });
  let log = '';
  const path = await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      log += chunk;
      const [, listening] = /listening on (.*)\n/.exec(log) ?? [];
      if (listening) resolve(listening);
    });
    child.then(() => reject(new Error(log)));
  });
  return { child, path };
}

async function answerTo(path, request) {
  const answer = { hits: [], warnings: [], count: undefined };
  const listener = {
    warn: (warning) => answer.warnings.push(warning),
    done: (count) => Object.assign(answer, { count }),
  };
  for await (const hit of ask(path, request, listener)) answer.hits.push(hit);
  return answer;
}

/** On a busy machine, loading may take longer than a request waits for it. */
async function countOnceLoaded(path, query) {
  const answer = await answerTo(path, { query, count: true });
  return answer.warnings.some((warning) => /being loaded/.test(warning)) ? countOnceLoaded(path, query) : answer;
}

function withIndex(documents) {
  const space = workspace({});
  const build = (list) => indexOf(list, { target: { path: join(space.folder, 'index') } });
  build(documents);
  return { ...space, build };
}

const LARGE = [0, 1, 2].map((number) => ({
  name: `${number}.xml`,
  sentences: Array.from({ length: 2500 }, (_, at) => `n${at % 50} x { a | b } d${number}`),
}));

test.serial('server and client meet at the default socket, and answer as wf does', async (t) => {
  const { sh, folder } = workspace(FILES);
  const { child, path } = await start(t, sh, 'wf_server --dictionary witt_WAB_dela.txt --files files.txt');
  t.true(path.startsWith(folder));
  t.is(statSync(path).mode & 0o777, 0o600);
  const { stdout } = await sh(
    "wf_client --query '[VVFIN] & denken' -f a_tagged.xml -f b_tagged.xml --max 10 --threads 2",
  );
  t.deepEqual(matchesIn(stdout), ['dachte', 'denken', 'denkt']);
  t.is(stdout, (await sh("wf -q '[VVFIN] & denken' -f a_tagged.xml -f b_tagged.xml")).stdout);
  t.is((await sh('wf_client -q denken -f b_tagged.xml --count --threads 2')).stdout, '2');
  t.regex((await sh("env -C graphs wf_client -q '<+COL>' -f ../a_tagged.xml | wf_display")).stdout, /\[\[\[rote]]]/);
  t.like(await sh('wf_client -q denken -f other_tagged.xml'), { exitCode: 2, stdout: '' });
  t.like(await sh("wf_client -q 'graphs/inside.json()'"), { exitCode: 2, stdout: '' });
  t.regex((await sh("wf_client -q 'a ( b'")).stderr, /\n {2}a \( b\n +\^/);
  t.regex((await sh("wf_client -q '[VVFN]'")).stderr, /warning: .*VVFIN/);

  writeFileSync(join(folder, 'b_tagged.xml'), A_TAGGED);
  t.is((await countOnceLoaded(path, 'Kreis')).count, 2);

  child.kill('SIGTERM');
  t.is((await child).exitCode, 0);
  t.false(existsSync(path));
  t.regex((await sh('wf_client -q x')).stderr, /no server is listening/);
});

test.serial('subgraphs come only from the folder that the server was given', async (t) => {
  const { sh, folder } = workspace(FILES);
  symlinkSync('../outside.json', join(folder, 'graphs/link.json'));
  const { path } = await start(t, sh, 'wf_server --files files.txt --graphs graphs --socket s');
  t.is((await answerTo(path, { query: 'inside.json()' })).count, 1);
  for (const query of ['../outside.json()', 'link.json()']) {
    await t.throwsAsync(answerTo(path, { query }), { name: 'UsageError', message: /outside|folder/ });
  }
});

test.serial('replaces a dead socket, but neither a live one nor another file', async (t) => {
  const { sh, folder } = withIndex([{ sentences: ['x'] }]);
  const line = 'wf_server --index index --socket s';
  const first = await start(t, sh, line);
  t.regex((await sh(line)).stderr, /listening here already/);
  t.is((await answerTo(first.path, { query: 'x' })).count, 1);
  first.child.kill('SIGKILL');
  await first.child;
  t.true(existsSync(first.path));
  t.is((await answerTo((await start(t, sh, line)).path, { query: 'x' })).count, 1);

  writeFileSync(join(folder, 'notes'), 'mine');
  t.is((await sh('wf_server --index index --socket notes')).exitCode, 1);
  t.is(readFileSync(join(folder, 'notes'), 'utf8'), 'mine');
  t.like(await sh('wf_server --index none --socket t'), { exitCode: 1 });
  t.false(existsSync(join(folder, 't')));
});

test.serial('picks up a rebuilt index, finishes answers from the old one, and outlives a damaged one', async (t) => {
  const { sh, folder, build } = withIndex(LARGE);
  const { path } = await start(t, sh, 'wf_server --index index --socket s');
  const paused = ask(path, { query: 'x', max: 0 }, { warn: t.fail });
  await paused.next();
  build([{ sentences: ['x x'] }]);
  t.like(await countOnceLoaded(path, 'x'), { count: 2, warnings: [] });
  let count = 1;
  for await (const _ of paused) count++;
  t.is(count, 7500);
  writeFileSync(join(folder, 'index'), 'damaged');
  const { count: stale, warnings } = await countOnceLoaded(path, 'x');
  t.is(stale, 2);
  t.regex(warnings[0], /cannot be loaded.*damaged/);
});

test.serial('concurrent clients get exactly the hits of a plain search, on any number of threads', async (t) => {
  const { sh, folder } = withIndex([
    ...LARGE,
    { sentences: [], name: 'empty' },
    { sentences: ['y '.repeat(70).trim()] },
  ]);
  const { path } = await start(t, sh, 'wf_server --index index --socket s --threads 3');
  const corpus = await openCorpus(join(folder, 'index'));
  const requests = [
    { query: 'x a', max: 0 },
    { query: 'x', max: 3100 },
    { query: 'n7', max: 60 },
    { query: 'n9 x b', max: 0, doc: '2.xml' },
    // More than a page of hits in one sentence.
    { query: 'y+', max: 0, match: 'all' },
  ];
  const check = async (request, threads) => {
    const search = corpus.search(request.query, request);
    const [{ hits }, { count }] = await Promise.all(
      [false, true].map((counting) => answerTo(path, { ...request, threads, count: counting })),
    );
    t.true(hits.length > 0);
    t.true(JSON.stringify(hits) === JSON.stringify([...search.hits()]), `${request.query} on ${threads} threads`);
    t.is(count, search.count());
  };
  await Promise.all(requests.flatMap((request) => [1, 3].map((threads) => check(request, threads))));
});

test.serial('answers each line of a connection in turn, bad ones too', async (t) => {
  const { sh } = withIndex([{ sentences: ['x'] }]);
  const { path } = await start(t, sh, 'wf_server --index index --socket s');
  const lines = ['x', '{"query": "x", "mix": 1}', '{"query": "x )"}', '', '{"query": "x"}'];
  const [notJson, unknown, bad, hit, done] = hitsIn(await text(connect({ path }).end(lines.join('\n'))));
  t.regex(notJson.error, /one line of JSON/);
  t.regex(unknown.error, /mix/);
  t.like(bad, { status: 2, position: 2 });
  t.is(hit.match, 'x');
  t.deepEqual(done, { done: true, count: 1 });
});

test.serial('an answer that breaks off is an error, not a short list', async (t) => {
  const path = join(workspace({}).folder, 's');
  const server = createServer((socket) => socket.resume().end('{"match": "x"}\n')).listen({ path });
  t.teardown(() => server.close());
  await once(server, 'listening');
  await t.throwsAsync(answerTo(path, { query: 'x' }), { message: /before its answer was complete/ });
});
