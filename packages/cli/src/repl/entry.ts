const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

const TOKEN = /\s+|;.*|#\||#;|#?(?:'|`|,@|,)|#\\.|[()[\]{}"|]|(?:\\.?|[^\s()[\]{}"|;'`,\\])+/y;

/** What each kind of quotation holds, and then its closing mark if that is on this line. */
const QUOTED: Readonly<Record<string, RegExp>> = { '"': /(?:[^"\\]|\\.?)*(")?/y, "|": /[^|]*(\|)?/y };

interface Opening {
  readonly bracket: string;
  readonly column: number;
}

/** Gathers lines of Lisp until their brackets, strings and comments are all closed. */
export class Entry {
  readonly #lines: string[] = [];
  readonly #open: Opening[] = [];
  #quote: string | undefined;
  #commentDepth = 0;
  /** A quote or a `#;` has nothing after it yet. */
  #wantsDatum = false;
  /** No further line could mend it, so the reader should have its say now. */
  #isBroken = false;
  /** Its text without comments, and with one space for each gap. */
  readonly #code: string[] = [];

  get isEmpty(): boolean {
    return this.#lines.length === 0;
  }

  get isComplete(): boolean {
    return this.#isBroken || !(this.#open.length || this.#quote || this.#commentDepth || this.#wantsDatum);
  }

  get text(): string {
    return this.#lines.join("\n");
  }

  /** The same forms on one line, which is all that the history can hold. */
  get oneLine(): string {
    return this.#lines.length === 1 ? this.text : this.#code.join("").trim();
  }

  /** How many spaces suit the start of the next line. */
  get indent(): number {
    const innermost = this.#open.at(-1);
    return innermost && !this.#quote ? innermost.column + (innermost.bracket === "(" ? 2 : 1) : 0;
  }

  add(line: string): void {
    this.#lines.push(line);
    for (let at = 0; at < line.length; ) {
      if (this.#commentDepth) at = this.#passComment(line, at);
      else at += (this.#quote ? this.#quoted(line, at, this.#quote) : this.#token(line, at)).length;
    }
    if (this.#quote) this.#code.push("\\n");
    else this.#space();
  }

  #token(line: string, column: number): string {
    TOKEN.lastIndex = column;
    const token = TOKEN.exec(line)?.[0] ?? line[column];
    if (token === "#|") this.#commentDepth = 1;
    if (/^(\s|;|#\|)/.test(token)) {
      this.#space();
      return token;
    }
    this.#code.push(token);
    this.#wantsDatum = /^(#;|#?(['`]|,@?))$/.test(token);
    if (Object.hasOwn(QUOTED, token)) this.#quote = token;
    else if (Object.hasOwn(CLOSERS, token)) this.#open.push({ bracket: token, column });
    else if (/^[)\]}]$/.test(token) && CLOSERS[this.#open.pop()?.bracket ?? ""] !== token) this.#isBroken = true;
    return token;
  }

  #quoted(line: string, at: number, quote: string): string {
    QUOTED[quote].lastIndex = at;
    const [passed, end] = QUOTED[quote].exec(line) as RegExpExecArray;
    if (end) this.#quote = undefined;
    this.#code.push(passed);
    return passed;
  }

  #passComment(line: string, at: number): number {
    const mark = /#\||\|#/.exec(line.slice(at));
    if (!mark) return line.length;
    this.#commentDepth += mark[0] === "#|" ? 1 : -1;
    return at + mark.index + 2;
  }

  #space(): void {
    if (this.#code.at(-1) !== " ") this.#code.push(" ");
  }
}
