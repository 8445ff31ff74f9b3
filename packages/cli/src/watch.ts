import { statSync } from "node:fs";
import { resolve } from "node:path";
import { type Execution, execute, type Job } from "./execute.ts";
import { finish, INTERRUPTED } from "./status.ts";

/** Polling follows a file that an editor replaces rather than rewrites, and works on shared drives too. */
const POLL_MS = 100;

function stampOf(file: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(file);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return "missing";
  }
}

/** Runs the job, and again whenever a file that it has read changes, until Ctrl-C. A newer run cancels an older. */
export function watch(job: Job): void {
  const stamps = new Map<string, string>();
  const follow = (file: string) => void (stamps.has(file) || stamps.set(file, stampOf(file)));
  let current: Execution | undefined;
  const begin = () => {
    current?.cancel();
    const execution = execute(job, follow);
    current = execution;
    void execution.status.then(
      () => current === execution && process.stderr.write("Watching for changes; Ctrl-C stops.\n"),
    );
  };
  follow(resolve(job.request.script));
  begin();
  setInterval(() => {
    const changed = [...stamps].filter(([file, stamp]) => stampOf(file) !== stamp);
    for (const [file] of changed) stamps.set(file, stampOf(file));
    if (changed.length) begin();
  }, POLL_MS);
  process.on("SIGINT", () => {
    current = undefined;
    void finish(INTERRUPTED);
  });
}
