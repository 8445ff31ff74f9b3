import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";

export const MOST_REMEMBERED = 1000;

function historyFile(): string {
  const { XDG_STATE_HOME: state = "", LOCALAPPDATA: onWindows } = process.env;
  return join(isAbsolute(state) ? state : (onWindows ?? join(homedir(), ".local", "state")), "stele", "history");
}

/** The REPL is as useful where its history cannot be kept. */
function ifPossible(work: (file: string) => void): void {
  try {
    work(historyFile());
  } catch {}
}

/** What the user has entered, in this use of the REPL and in earlier ones. */
export class History {
  /** The newest is first. */
  entries: string[] = [];

  constructor() {
    ifPossible((file) => {
      const saved = readFileSync(file, "utf8").split("\n").filter(Boolean);
      const kept = saved.slice(-MOST_REMEMBERED);
      this.entries = kept.toReversed();
      if (saved.length > 2 * MOST_REMEMBERED) writeFileSync(file, `${kept.join("\n")}\n`);
    });
  }

  add(line: string): void {
    if (!line.trim() || line === this.entries[0]) return;
    this.entries = [line, ...this.entries.slice(0, MOST_REMEMBERED - 1)];
    // Appending lets several REPLs share the file.
    ifPossible((file) => {
      mkdirSync(dirname(file), { recursive: true });
      appendFileSync(file, `${line}\n`, { mode: 0o600 });
    });
  }
}
