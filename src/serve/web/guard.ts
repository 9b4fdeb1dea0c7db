/** Keeps other sites from reading the corpus through a visitor's browser. */
import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';

/** The content security policy of a page that may show images from these origins. */
export const policyFor = (imageHosts: readonly string[]): string =>
  `default-src 'none'; script-src 'self'; style-src 'self'; img-src ${["'self'", ...imageHosts].join(' ')}; ` +
  "connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; require-trusted-types-for 'script'";

export const SAFETY_HEADERS = {
  'content-security-policy': policyFor([]),
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-cache',
};

const bare = (host: string): string => host.toLowerCase().replace(/^\[(.*)\]$/, '$1');

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'));
}

/**
 * A foreign site can point its own name at this server, and is then of one origin with it; only the Host header tells.
 * It cannot do so with an address, so all addresses pass where the server listens beyond loopback.
 */
export function hostTest(listensOn: string, names: readonly string[]): (header: string | undefined) => boolean {
  const allowed = new Set([listensOn, ...names].map(bare));
  return (header = '') => {
    const host = bare(/^(\[[\da-f:.]+\]|[\w.-]+)(?::\d{1,5})?$/i.exec(header)?.[1] ?? '');
    return allowed.has(host) || isLoopback(host) || (isIP(host) !== 0 && !isLoopback(bare(listensOn)));
  };
}

/** Another site's script, image or frame could not read the answer, but could time it. A link may be followed. */
export function isFromOtherSite(headers: IncomingHttpHeaders): boolean {
  const site = headers['sec-fetch-site'];
  return (site === 'cross-site' || site === 'same-site') && headers['sec-fetch-dest'] !== 'document';
}
