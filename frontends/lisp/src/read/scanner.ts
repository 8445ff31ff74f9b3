import type { Position } from "@stele/core";

/** A place in a text, which moves forward and counts lines. */
export class Scanner {
  private lineStart = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
    public offset = 0,
    private line = 1,
  ) {}

  get position(): Position {
    return { file: this.file, line: this.line, column: this.offset - this.lineStart + 1 };
  }

  /** The next character, or "" at the end. */
  get next(): string {
    return this.text.charAt(this.offset);
  }

  /** Moves past a match of the sticky `pattern`, if there is one here, and gives its text. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const taken = pattern.exec(this.text)?.[0];
    if (taken === undefined) return undefined;
    for (let i = taken.indexOf("\n"); i >= 0; i = taken.indexOf("\n", i + 1)) {
      this.line++;
      this.lineStart = this.offset + i + 1;
    }
    this.offset += taken.length;
    return taken;
  }

  /** Moves past as many matches as there are, and gives their text. */
  takeAll(pattern: RegExp): string {
    const start = this.offset;
    while (this.take(pattern));
    return this.text.slice(start, this.offset);
  }
}
