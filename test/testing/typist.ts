// The command with a user at its keyboard.
import { COMMAND, type Project, Running } from "./project.ts";

/** Makes the command's pipes pass for a terminal without colours, since Node alone cannot open a real one. */
const AS_TERMINAL = `data:text/javascript,${encodeURIComponent(`
  import { isMainThread } from "node:worker_threads";
  for (const stream of isMainThread ? [process.stdin, process.stdout, process.stderr] : [])
    Object.assign(stream, { isTTY: true, columns: 100, hasColors: () => false });`)}`;

export class Typist extends Running {
  constructor(project: Project, args: readonly string[], { isTerminal = true } = {}) {
    const env = { ...process.env, TERM: "xterm", XDG_STATE_HOME: project.path("state") };
    super(
      process.execPath,
      [...(isTerminal ? ["--import", AS_TERMINAL] : []), COMMAND, ...args],
      project.folder,
      env,
      "pipe",
    );
  }

  type(keys: string): void {
    this.child.stdin?.write(keys);
  }

  /** Ends the input, and waits for the command. */
  leave(keys = "") {
    this.child.stdin?.end(keys);
    return this.ended;
  }
}
