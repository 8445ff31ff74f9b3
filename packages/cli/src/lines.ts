import type { Interface } from "node:readline";

/** The lines of an input, one at a time. Those typed or pasted before they are wanted are kept. */
export class Lines {
  readonly #ahead: string[] = [];
  #deliver: ((line: string | undefined) => void) | undefined;
  #isClosed = false;

  constructor(input: Interface) {
    input.on("line", (line) => {
      if (this.#deliver) this.#give(line);
      else this.#ahead.push(line);
    });
    input.on("close", () => {
      this.#isClosed = true;
      this.abandon();
    });
  }

  /** Whether `next` has its result already. */
  get isReady(): boolean {
    return this.#ahead.length > 0 || this.#isClosed;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Undefined at the end of the input, or if the wait is abandoned. */
  next(): Promise<string | undefined> {
    if (this.isReady) return Promise.resolve(this.#ahead.shift());
    return new Promise((resolve) => {
      this.#deliver = resolve;
    });
  }

  /** Ends the wait for a line, if there is one. */
  abandon(): void {
    this.#give(undefined);
  }

  dropAhead(): void {
    this.#ahead.length = 0;
  }

  #give(line: string | undefined): void {
    this.#deliver?.(line);
    this.#deliver = undefined;
  }
}
