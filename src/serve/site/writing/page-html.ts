/** The served page's HTML, changed for a site. */
import { policyFor } from '../../web/guard.js';
import type { Version } from '../format/layout.js';

const escaped = (text: string): string => text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The server's policy, less what a `meta` element cannot say, and with the worker. */
function policyOf(served: string): string {
  const rules = served.split('; ').filter((rule) => !rule.startsWith('frame-ancestors'));
  return [...rules, 'worker-src blob:', 'trusted-types wf-corpus'].join('; ');
}

export interface PageFacts {
  readonly version: Version;
  /** The folder of the page's files. */
  readonly code: string;
  /** Where the edition keeps its facsimiles. */
  readonly imageHosts: readonly string[];
  /** The hash of each of them. */
  readonly integrities: ReadonlyMap<string, string>;
}

export function siteHtml(served: string, { version, code, integrities, imageHosts }: PageFacts): string {
  const head = [
    `<meta http-equiv="content-security-policy" content="${escaped(policyOf(policyFor(imageHosts)))}">`,
    '<meta name="referrer" content="no-referrer">',
    `<meta name="wf-corpus-site" content="${escaped(JSON.stringify(version))}">`,
    ...[version.worker, version.root].map((path) => `<link rel="preload" as="fetch" href="${path}" crossorigin>`),
  ];
  // The page's script replaces it.
  const waiting =
    '<p class="note">Die Seite wird geladen. <a href="">Neu laden</a> · ' +
    '<span lang="en">The page is loading. <a href="">Reload</a></span></p>';
  return served
    .replace(/(href|src)="([^"]+)"/g, (whole, attribute: string, file: string) => {
      if (!integrities.has(file)) return whole;
      return `${attribute}="${code}/${file}"${/\.(js|css)$/.test(file) ? ` integrity="${integrities.get(file)}"` : ''}`;
    })
    .replace(/<meta charset[^>]*>/, (charset) => [charset, ...head].join('\n    '))
    .replace('</body>', `  ${waiting}\n  </body>`);
}
