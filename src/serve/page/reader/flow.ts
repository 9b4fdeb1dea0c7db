/** Nested elements that are filled from front to back. */

/** One of the elements around a token. Neighbours with the same key share it. */
export interface Step {
  readonly key: string;
  make(): HTMLElement;
}

export class Flow {
  private readonly open: { key: string; element: HTMLElement }[] = [];

  constructor(readonly root: HTMLElement) {}

  /** The outermost element that is open, and the innermost. */
  get outermost(): HTMLElement | undefined {
    return this.open[0]?.element;
  }

  get innermost(): HTMLElement {
    return this.open.at(-1)?.element ?? this.root;
  }

  /** `before` stands outside of the elements that open here. */
  append(steps: readonly Step[], before: readonly (Node | string)[], ...nodes: (Node | string)[]): void {
    const { open } = this;
    let shared = 0;
    while (shared < open.length && open[shared].key === steps[shared]?.key) shared++;
    open.length = shared;
    this.innermost.append(...before);
    for (const { key, make } of steps.slice(shared)) open.push({ key, element: this.innermost.appendChild(make()) });
    this.innermost.append(...nodes);
  }
}
