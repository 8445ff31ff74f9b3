import type { Request } from "@stele/engine";
import { Command, Option } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { presentCheck } from "./check-report.ts";
import { execute, type Job } from "./execute.ts";
import * as flags from "./flags.ts";
import { type MeasureFlags, measureFormat, type WriteFlags, withMeasureFlags, withWriteFlags } from "./goal-flags.ts";
import { init } from "./init.ts";
import { hasTerminal, Interviewer } from "./interviewer.ts";
import { Repl } from "./repl/repl.ts";
import { finish } from "./status.ts";
import { writeOutputs } from "./summary.ts";
import { watch } from "./watch.ts";

interface ScriptFlags {
  readonly backend?: string;
  readonly param?: [string, string][];
  readonly params?: string;
  readonly answer?: string[];
  readonly model?: string;
  readonly segments?: number;
  readonly timeout?: number;
  readonly watch?: boolean;
  readonly debug?: boolean;
}

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  ${line}\n`).join("")}`;

/** Commander's complaint, with what to try. */
function usageError(complaint: string): string {
  const script = /unknown command '(.+\.\w+)'/.exec(complaint)?.[1];
  const hint = script
    ? `Did you mean stele run ${script}?`
    : complaint.includes("too many arguments for 'run'")
      ? "Give one script; put -o before each file to write, and -p before each parameter."
      : "Add --help for the flags and some examples.";
  return `${complaint.replace(/^error:/, "stele:")}  ${hint}\n`;
}

export function program(): Command {
  const stele = new Command("stele")
    .description("Design buildings and parts with code: a TypeScript or Lisp script becomes STEP, STL, SVG or TikZ.")
    .version(manifest.version, "-v, --version")
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(usageError(text)) })
    .addHelpText(
      "after",
      examples(
        "stele init pavilion",
        "stele run pavilion/model.ts -o pavilion.step -o pavilion.svg",
        "stele measure tower.rkt --by layer",
      ),
    );
  addRun(stele);
  addMeasure(stele);
  addCheck(stele);
  addRepl(stele);
  stele
    .command("init")
    .description("start a new design in a folder")
    .argument("<folder>", "made if it is missing; nothing in it is overwritten")
    .option("--lisp", "start in Lisp, not TypeScript")
    .addHelpText("after", examples("stele init pavilion", "stele init . --lisp"))
    .action((folder: string, { lisp = false }: { lisp?: boolean }) => finish(init(folder, lisp)));
  return stele;
}

function addRun(stele: Command): void {
  const run = stele
    .command("run")
    .description("run a script and write its model")
    .option(
      "-o, --output <file>",
      "a file to write: .step .brep .stl .png .svg .tex .tikz; {tag} in its name gives one for each value (repeatable)",
      flags.outputFile,
    );
  withWriteFlags(run).option("--renders <folder>", "write the pictures that the script asks for here", flags.folder);
  withScriptFlags(run.addOption(backendFlag()))
    .addHelpText(
      "after",
      examples(
        "stele run bracket.ts -o bracket.step -o bracket.stl",
        "stele run tower.rkt -p floors=12 -o plan.svg --scale 1:100",
        "stele run shelf.ts -o 'parts/{name}.stl' --segments 96",
        "stele run bracket.ts -o bracket.stl --watch",
      ),
    )
    .action((script: string, given: ScriptFlags & WriteFlags & { output?: string[]; renders?: string }) =>
      start(
        script,
        given,
        { kind: "write", files: given.output ?? [], scale: given.scale, size: given.size, renders: given.renders },
        { printsToStderr: false, present: writeOutputs },
      ),
    );
}

function addMeasure(stele: Command): void {
  const measure = stele.command("measure").description("print a model's volume, areas, lengths and bounds");
  withScriptFlags(withMeasureFlags(measure).addOption(backendFlag()))
    .addHelpText(
      "after",
      examples(
        "stele measure bracket.ts",
        "stele measure tower.rkt --by layer --csv",
        "stele measure bracket.ts -b three --json",
      ),
    )
    .action((script: string, given: ScriptFlags & MeasureFlags) => {
      const output = { printsToStderr: Boolean(given.json || given.csv), present: measureFormat(given) };
      return start(script, given, { kind: "measure", by: given.by }, output);
    });
}

function addCheck(stele: Command): void {
  const check = stele
    .command("check")
    .description("build a model on both kernels, compare them, and read its STEP back")
    .option("--json", "print JSON");
  withScriptFlags(check)
    .addHelpText("after", examples("stele check bracket.ts", "stele check tower.rkt -p floors=40 --json"))
    .action((script: string, { json = false, ...given }: ScriptFlags & { json?: boolean }) => {
      const present: Job["present"] = (result, request) => presentCheck(result, request, json);
      return start(script, given, { kind: "check" }, { printsToStderr: json, present });
    });
}

function addRepl(stele: Command): void {
  const repl = stele
    .command("repl")
    .description("try Lisp form by form, and measure or save the model so far")
    .argument("[file]", "a Lisp file to load first");
  withRunFlags(repl.addOption(backendFlag()))
    .addHelpText("after", examples("stele repl", "stele repl tower.rkt -p floors=3", "echo '(/ 10 4)' | stele repl"))
    .action(async (file: string | undefined, given: ScriptFlags) => {
      const request = requestOf("model", given, { kind: "write", files: [] });
      const greeting = `Stele ${manifest.version}. Type Lisp, or ,help for the commands. Ctrl-D leaves.`;
      await finish(await new Repl(request, given.debug ?? false).run(greeting, file));
    });
}

const backendFlag = (): Option =>
  new Option("-b, --backend <name>", "occt, three, svg, tikz, or ./file.ts for your own");

/** The settings of a run, be it a script's or the REPL's. */
function withRunFlags(command: Command): Command {
  return command
    .option("-p, --param <name=value>", "set a parameter of the script (repeatable)", flags.parameter)
    .option("--params <file>", "set parameters from a JSON file")
    .option("--answer <value>", "answer the script's next prompt (repeatable)", flags.answer)
    .option("--segments <count>", "facets in a full turn of a mesh (default: 48)", flags.wholeNumber)
    .option("--debug", "show JavaScript stacks with errors");
}

function withScriptFlags(command: Command): Command {
  return withRunFlags(command)
    .argument("<script>", "a .ts, .js, .rkt, .scm or .lisp file")
    .option("--model <name>", "use this export or definition as the model")
    .option("--timeout <seconds>", "give up after this long", flags.seconds)
    .option("--watch", "run again whenever one of the script's files is saved");
}

function requestOf(script: string, given: ScriptFlags, goal: Request["goal"]): Request {
  const { backend, model, segments, param: parameters = [], params: parameterFile, answer: answers } = given;
  return { script, goal, backend, model, segments, parameters, parameterFile, answers };
}

async function start(
  script: string,
  given: ScriptFlags,
  goal: Request["goal"],
  output: Pick<Job, "printsToStderr" | "present">,
): Promise<void> {
  const { timeout, debug = false } = given;
  const interviewer = hasTerminal() ? new Interviewer() : undefined;
  const job = { request: requestOf(script, given, goal), timeout, debug, interviewer, ...output };
  if (given.watch) watch(job);
  else await finish(await execute(job).status);
}
