import type { Part, PartSink } from '../../normalize/resolver.js';
import type { Echo, Moment, Plan, Step } from './plan.js';

/** Takes a document with what its pointers add. */
export interface PlannedSink extends PartSink {
  /** The start or end of a stretch, or a step of an echo. */
  follow(step: Step): void;
}

/** Passes a document on as its plan says. */
export class PlanFollower implements PartSink {
  private tags = 0;

  constructor(
    private readonly plan: Plan,
    private readonly sink: PlannedSink,
  ) {}

  open(part: Part): void {
    const tag = this.tags++;
    Object.assign(part, this.plan.changes.get(tag), this.plan.silenced.has(tag) && { role: 'skip', branch: undefined });
    this.cue(2 * tag);
    this.sink.open(part);
    this.cue(2 * tag + 1);
  }

  close(part: Part): void {
    const tag = this.tags++;
    this.cue(2 * tag);
    this.sink.close(part);
    this.cue(2 * tag + 1);
  }

  text(text: string, parent: Part): void {
    this.sink.text(text, parent);
  }

  verbatim(markup: string): void {
    this.sink.verbatim(markup);
  }

  private cue(moment: Moment): void {
    for (const cue of this.plan.cuesAt(moment) ?? []) {
      for (const step of cue.kind === 'echo' ? cue.steps : [cue]) this.sink.follow(step);
    }
  }
}

/** A second reading, which collects the text and markup of each echo. */
export class EchoCollector implements PartSink {
  private tags = 0;
  /** By the moment that each follows. */
  private readonly steps = new Map<Moment, Step[]>();
  /** How many extents start at each moment, less those that end there. */
  private readonly bounds = new Map<Moment, number>();
  private openExtents = 0;

  constructor(private readonly plan: Plan) {
    for (const [from, to] of plan.echoes.flatMap(({ extents }) => extents)) {
      this.bounds.set(from, (this.bounds.get(from) ?? 0) + 1).set(to, (this.bounds.get(to) ?? 0) - 1);
    }
  }

  open(part: Part): void {
    this.tag({ kind: 'open', part: Object.assign(part, this.plan.changes.get(this.tags)) });
  }

  close(part: Part): void {
    this.tag({ kind: 'close', part });
  }

  text(text: string, part: Part): void {
    const steps = this.steps.get(2 * this.tags - 1);
    const last = steps?.at(-1);
    if (last?.kind === 'text') steps?.splice(-1, 1, { ...last, text: last.text + text });
    else steps?.push({ kind: 'text', text, part });
  }

  verbatim(): void {}

  finish(): void {
    for (const echo of this.plan.echoes) echo.steps = this.stepsOf(echo);
  }

  private tag(step: Step): void {
    const moment = 2 * this.tags++;
    for (const [at, steps] of [[step], []].entries()) {
      this.openExtents += this.bounds.get(moment + at) ?? 0;
      if (this.openExtents > 0) this.steps.set(moment + at, steps);
    }
  }

  private stepsOf({ extents, recast }: Echo): Step[] {
    const echoed: Step[] = [];
    const copies = new Map<Part | undefined, Part>();
    let omitted: Part | undefined;
    for (const step of extents.flatMap(([from, to]) => this.stepsBetween(from, to))) {
      if ('stretch' in step) echoed.push(step);
      else if (omitted) omitted = step.kind === 'close' && step.part === omitted ? undefined : omitted;
      else {
        if (step.kind === 'open') {
          const parent = copies.get(step.part.parent);
          const part = recast(step.part, !parent);
          if (part) copies.set(step.part, { ...part, parent, element: { ...part.element, isHidden: true } });
          else omitted = step.part;
        }
        if (!omitted) echoed.push({ ...step, part: copies.get(step.part) ?? step.part });
      }
    }
    return echoed;
  }

  /** With the deleted and restored stretches that lie wholly inside. */
  private stepsBetween(from: Moment, to: Moment): Step[] {
    const steps: Step[] = [];
    const ends = new Map<object, number>();
    for (let moment = from; moment < to; moment++) {
      for (const cue of (moment > from && this.plan.cuesAt(moment)) || []) {
        if (cue.kind === 'echo' || cue.stretch.group !== undefined) continue;
        steps.push(cue);
        ends.set(cue.stretch, (ends.get(cue.stretch) ?? 0) + 1);
      }
      steps.push(...(this.steps.get(moment) ?? []));
    }
    return steps.filter((step) => !('stretch' in step) || ends.get(step.stretch) === 2);
  }
}
