// Questions that a script puts to its user, in any language.
import { describe } from "./describe.ts";
import { UsageError } from "./errors.ts";
import { currentRun, type Run } from "./run.ts";
import { counted, listed } from "./wording.ts";

/** Plain data, so that it can cross threads. */
export interface Question {
  /** In the script's words. */
  readonly text: string;
  /** What an answer must be: "a whole number". */
  readonly wanted: string;
  /** An answer that would do. */
  readonly example: string;
  /** Lines to show before the question. */
  readonly choices?: readonly string[];
  /** The user's last answer to it, which would not do. */
  readonly refused?: string;
}

/**
 * The run's next answer, or else its user's, who is asked until one will do.
 * `read` converts an answer, and gives undefined for a bad one.
 */
export function answerTo<T>(question: Question, read: (answer: string) => T | undefined): T {
  const run = currentRun();
  const { text, wanted, example, choices } = question;
  const refuse = (message: string, advice: string): never => {
    throw new UsageError(message, { hint: [advice, ...(choices ?? [])].join("\n    "), source: run.here() });
  };
  const given = run.answers.shift();
  if (given !== undefined) {
    const value = read(given);
    if (value !== undefined) return value;
    refuse(
      `the answer to "${text}" cannot be ${describe(given)}`,
      `Give ${wanted}, such as --answer ${example}. Answers are taken in order.`,
    );
  }
  for (let typed = run.ask(question); typed !== undefined; typed = run.ask({ ...question, refused: typed })) {
    const value = read(typed);
    if (value !== undefined) return value;
  }
  return refuse(
    `the prompt "${text}" has no answer`,
    `Give ${wanted}, on a terminal or with one --answer for each prompt, such as --answer ${example}.`,
  );
}

/** Once the script has run, an answer that no prompt took may mean that the others went to the wrong prompts. */
export function warnOfUnusedAnswers({ answers, warnings }: Run): void {
  if (answers.length === 0) return;
  warnings.push({
    message: `${counted(answers.length, "answer")} left over: no prompt took ${listed(answers.map(describe), "or")}`,
    hint: "Give one --answer for each prompt, in order. A point is one answer, such as 1,2,0.",
  });
}
