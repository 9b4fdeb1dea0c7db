/** The names of the open elements. One object for each distinct set, so that tokens share them. */
export class Nesting {
  private readonly inner = new Map<string, Nesting>();

  constructor(readonly names: readonly string[]) {}

  with(name: string): Nesting {
    let nesting = this.inner.get(name);
    if (!nesting) {
      nesting = name === 's' || this.names.includes(name) ? this : new Nesting([...this.names, name]);
      this.inner.set(name, nesting);
    }
    return nesting;
  }
}
