#!/usr/bin/env node
import { CommanderError } from "commander";
import { program } from "./program.ts";
import { finish, USAGE } from "./status.ts";

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit(0);
});

try {
  await program().parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  await finish(error.exitCode === 0 ? 0 : USAGE);
}
