import { type Completer, createInterface, type Interface } from "node:readline";
import { Lines } from "../lines.ts";
import { ERASE_LINE } from "../progress.ts";
import { History, MOST_REMEMBERED } from "./history.ts";

/** Where the REPL's lines come from. */
export interface Input {
  /** Undefined at the end of the input, or after Ctrl-C. */
  read(prompt: string, indent?: number): Promise<string | undefined>;
  remember(entry: string): void;
  readonly hasEnded: boolean;
  close(): void;
}

/** A file or another program, which gets no prompts. */
export function pipe(): Input {
  const input = createInterface({ input: process.stdin, terminal: false, crlfDelay: Infinity });
  const lines = new Lines(input);
  return {
    read: async () => (await lines.next())?.replace(/^\uFEFF/, ""),
    remember: () => {},
    get hasEnded() {
      return lines.isClosed;
    },
    close: () => input.close(),
  };
}

/** A user, with line editing, history and completion. */
export class Keyboard implements Input {
  readonly #history = new History();
  readonly #editor: Interface;
  readonly #lines: Lines;
  /** The editor's own list, which the arrow keys walk. */
  #recalled = [...this.#history.entries];

  /** `onInterrupt` hears of Ctrl-C, and whether that threw away something typed. */
  constructor(completer: Completer, onInterrupt: (wasTyping: boolean) => void) {
    const history = { history: this.#recalled, historySize: MOST_REMEMBERED };
    this.#editor = createInterface({ input: process.stdin, output: process.stderr, completer, ...history });
    this.#lines = new Lines(this.#editor);
    // The editor would keep each line by itself, and the answers to prompts too.
    this.#editor.on("history", (recalled) => {
      this.#recalled = recalled;
      this.#syncHistory();
    });
    this.#editor.on("SIGCONT", () => this.#editor.prompt(true));
    const interrupt = () => {
      const wasTyping = this.#editor.line !== "";
      this.#dropTyping();
      onInterrupt(wasTyping);
    };
    this.#editor.on("SIGINT", interrupt);
    // After Ctrl-D the terminal sends Ctrl-C as a signal again, and a form may still be running.
    process.on("SIGINT", interrupt);
  }

  get hasEnded(): boolean {
    return this.#lines.isClosed;
  }

  async read(prompt: string, indent = 0): Promise<string | undefined> {
    if (this.#lines.isReady) return this.#lines.next();
    this.#editor.setPrompt(prompt);
    this.#editor.prompt(true);
    // The last line of a paste has no line end, and is in the editor already with its own indentation.
    if (this.#editor.line === "") this.#editor.write(" ".repeat(indent));
    const line = await this.#lines.next();
    this.#editor.setPrompt("");
    if (line === undefined) process.stderr.write("\n");
    // What was pasted after the last line end would run into the output. The next prompt shows it again.
    else if (this.#editor.line) process.stderr.write(ERASE_LINE);
    return line;
  }

  remember(entry: string): void {
    this.#history.add(entry);
    this.#syncHistory();
  }

  close(): void {
    this.#editor.close();
  }

  #syncHistory(): void {
    this.#recalled.splice(0, Infinity, ...this.#history.entries);
  }

  #dropTyping(): void {
    if (this.#editor.line && !this.hasEnded) {
      for (const name of ["e", "u"]) this.#editor.write(null, { ctrl: true, name });
    }
    this.#lines.dropAhead();
    this.#lines.abandon();
  }
}
