#!/usr/bin/env node
import { CommanderError } from "commander";
import { program } from "./program.ts";
import { finish, USAGE } from "./status.ts";

// A reader such as `head` may close the pipe early. The run goes on, as it may still have files to write.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

try {
  await program().parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  await finish(error.exitCode === 0 ? 0 : USAGE);
}
