import test from 'ava';
import { hostTest } from '../../../src/serve/web/guard.js';
import { webAddress } from '../../../src/serve/web/links.js';

const HOSTS = [
  'localhost:80',
  'LOCALHOST',
  '127.0.0.1:8080',
  '[::1]:1',
  '192.0.2.7:8080',
  'edition.test',
  'other.test',
];
const MALFORMED = [
  undefined,
  '',
  'localhost.other.test',
  '127.0.0.1.other.test',
  'localhost@other.test',
  'localhost:1:2',
];

test('a server goes by loopback and the names that it was given, and beyond loopback by any address', (t) => {
  const passing = (host, names) => [...HOSTS, ...MALFORMED].filter(hostTest(host, names));
  t.deepEqual(passing('127.0.0.1', []), HOSTS.slice(0, 4));
  t.deepEqual(passing('127.0.0.1', ['Edition.test']), [...HOSTS.slice(0, 4), 'edition.test']);
  t.deepEqual(passing('0.0.0.0', []), HOSTS.slice(0, 5));
});

test('only http and https are links', (t) => {
  t.is(webAddress('HTTP://example.org/a b.jpg'), 'http://example.org/a%20b.jpg');
  for (const address of [
    'javascript:alert(1)//https://a',
    'data:text/html,x',
    'file:///a',
    '//example.org',
    '1.jpg',
    'http://',
    null,
  ]) {
    t.is(webAddress(address), null);
  }
});
