import type * as Answer from '../web/answers.js';
import { say } from './language.js';

interface Answers {
  corpus: Answer.CorpusAnswer;
  search: Answer.SearchAnswer;
  distribution: Answer.DistributionAnswer;
  frequencies: Answer.FrequencyAnswer;
  collocations: Answer.CollocationAnswer;
  keywords: Answer.KeywordAnswer;
  complete: Answer.CompletionAnswer;
  passage: Answer.PassageAnswer;
}

export class Refusal extends Error {
  constructor(readonly failure: Answer.Failure) {
    super(failure.error);
  }
}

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
