import { checkDeadline } from './query-error.js';

/** About a millisecond of work, in which the unit is one step of the automaton. */
const WORK_BETWEEN_CHECKS = 100_000;

/** Lets inner loops keep a deadline without asking for the time at each turn. */
export class Deadline {
  private work = 0;

  constructor(private readonly time?: number) {}

  spend(work: number): void {
    this.work += work;
    if (this.work > WORK_BETWEEN_CHECKS) this.check();
  }

  check(): void {
    this.work = 0;
    checkDeadline(this.time);
  }
}
