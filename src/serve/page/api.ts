/** The page's way to the JSON API, which a server answers or, on a static site, a worker. */
import { SiteClient } from '../site/browser/client.js';
import type { Answers, Failure } from '../web/answers.js';
import { element } from './dom.js';
import { say } from './language.js';

export class Refusal extends Error {
  constructor(readonly failure: Failure) {
    super(failure.error);
  }
}

/** A file of the static site did not arrive, or was damaged. The same call may succeed if it is made again. */
export class Unfetched extends Error {
  constructor(cause: string) {
    super(
      say(
        'Ein Teil des Index ließ sich nicht laden. Bitte versuchen Sie es noch einmal.',
        'A part of the index could not be loaded. Please try again.',
      ),
      { cause },
    );
  }
}

/** Another version of the static site has taken the place of this one's files. Only loading the page again helps. */
export class Replaced extends Error {
  constructor() {
    super(say('Eine neue Fassung der Edition ist erschienen.', 'A new version of the edition has been published.'));
  }
}

const version = globalThis.document?.querySelector<HTMLMetaElement>('meta[name=wf-corpus-site]')?.content;
const site = version ? new SiteClient(location.href, JSON.parse(version)) : undefined;
let isReplaced = false;

/** JSON, or a CSV file. */
async function askSite(client: SiteClient, address: string, signal?: AbortSignal): Promise<string> {
  if (isReplaced) throw new Replaced();
  const [, route, search] = /^api\/(\w*)(.*)/s.exec(address) ?? [];
  const outcome = await client.ask(route, search, signal);
  if ('failure' in outcome) throw new Refusal(outcome.failure);
  if (!('unfetched' in outcome)) return 'json' in outcome ? outcome.json : outcome.csv;
  if (await client.isOutdated()) isReplaced = true;
  throw isReplaced ? new Replaced() : new Unfetched(outcome.unfetched);
}

/** A link to the API leads nowhere on a static site, so its file is made here. */
async function downloadFromSite(client: SiteClient, event: MouseEvent): Promise<void> {
  const link = (event.target as Element).closest('a[href^="api/"]');
  if (!link) return;
  event.preventDefault();
  if (link.hasAttribute('aria-busy')) return;
  const address = link.getAttribute('href') as string;
  link.setAttribute('aria-busy', 'true');
  if (link.nextElementSibling?.matches('[role=alert]')) link.nextElementSibling.remove();
  try {
    const href = URL.createObjectURL(new Blob([await askSite(client, address)], { type: 'text/csv' }));
    element('a', { href, download: address.replace(/^api\/(\w*).*/s, '$1.csv') }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    link.after(element('span', { class: 'warning', role: 'alert' }, (error as Error).message));
  } finally {
    link.removeAttribute('aria-busy');
  }
}

if (site) addEventListener('click', (event) => downloadFromSite(site, event));

/** An address in the API. It is relative, so the page works under any path of a proxy. */
export class Call<Route extends keyof Answers> {
  constructor(
    private readonly route: Route,
    private readonly parameters = '',
  ) {}

  url(more: Record<string, string | number> = {}): string {
    const parameters = new URLSearchParams(this.parameters);
    for (const [name, value] of Object.entries(more)) parameters.set(name, String(value));
    return `api/${this.route}?${parameters}`;
  }

  async answer(signal?: AbortSignal, more?: Record<string, string | number>): Promise<Answers[Route]> {
    if (site) return JSON.parse(await askSite(site, this.url(more), signal));
    const response = await fetch(this.url(more), { signal });
    if (response.status === 431) {
      throw new Error(
        say(
          'Die Adresse ist zu lang. Bitte wählen Sie weniger Dokumente.',
          'The address is too long. Please choose fewer documents.',
        ),
      );
    }
    const body = await response.json();
    if (!response.ok) throw new Refusal(body);
    return body;
  }
}
