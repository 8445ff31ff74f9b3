import type { Request, Success } from "@stele/engine";
import { Command, Option } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { presentCheck } from "./check-report.ts";
import { execute, type Job } from "./execute.ts";
import * as flags from "./flags.ts";
import { init } from "./init.ts";
import { hasTerminal, Interviewer } from "./interviewer.ts";
import { asCsv, asJson, asTable } from "./measure-formats.ts";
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
    )
    .addOption(new Option("--view <view>", "what a drawing shows").choices(["top"]).default("top"))
    .option("--scale <ratio>", "a drawing's scale, such as 1:50", flags.scale)
    .option("--size <pixels>", "a picture's size, such as 1600x1000 (default: 1024x768)", flags.size)
    .option("--renders <folder>", "write the pictures that the script asks for here", flags.folder);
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
    .action(
      (
        script: string,
        given: ScriptFlags & { output?: string[]; scale?: number; size?: [number, number]; renders?: string },
      ) =>
        start(
          script,
          given,
          { kind: "write", files: given.output ?? [], scale: given.scale, size: given.size, renders: given.renders },
          { printsToStderr: false, present: writeOutputs },
        ),
    );
}

function addMeasure(stele: Command): void {
  const measure = stele
    .command("measure")
    .description("print a model's volume, areas, lengths and bounds")
    .option("--by <tag>", "also measure each value of a tag, such as layer or material")
    .addOption(new Option("--json", "print JSON").conflicts("csv"))
    .option("--csv", "print CSV");
  withScriptFlags(measure.addOption(backendFlag()))
    .addHelpText(
      "after",
      examples(
        "stele measure bracket.ts",
        "stele measure tower.rkt --by layer --csv",
        "stele measure bracket.ts -b three --json",
      ),
    )
    .action((script: string, given: ScriptFlags & { by?: string; json?: boolean; csv?: boolean }) => {
      const format = given.json ? asJson : given.csv ? asCsv : asTable;
      const present = ({ measures }: Success) => void (measures && process.stdout.write(format(measures, given.by)));
      return start(script, given, { kind: "measure", by: given.by }, { printsToStderr: format !== asTable, present });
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

const backendFlag = (): Option =>
  new Option("-b, --backend <name>", "occt, three, svg, tikz, or ./file.ts for your own");

function withScriptFlags(command: Command): Command {
  return command
    .argument("<script>", "a .ts, .js, .rkt, .scm or .lisp file")
    .option("-p, --param <name=value>", "set a parameter of the script (repeatable)", flags.parameter)
    .option("--params <file>", "set parameters from a JSON file")
    .option("--answer <value>", "answer the script's next prompt (repeatable)", flags.answer)
    .option("--model <name>", "use this export or definition as the model")
    .option("--segments <count>", "facets in a full turn of a mesh (default: 48)", flags.wholeNumber)
    .option("--timeout <seconds>", "give up after this long", flags.seconds)
    .option("--watch", "run again whenever one of the script's files is saved")
    .option("--debug", "show JavaScript stacks with errors");
}

async function start(
  script: string,
  given: ScriptFlags,
  goal: Request["goal"],
  output: Pick<Job, "printsToStderr" | "present">,
): Promise<void> {
  const { backend, model, segments, timeout, debug = false } = given;
  const request = {
    script,
    goal,
    backend,
    model,
    segments,
    parameters: given.param ?? [],
    parameterFile: given.params,
    answers: given.answer,
  };
  const job = { request, timeout, debug, interviewer: hasTerminal() ? new Interviewer() : undefined, ...output };
  if (given.watch) watch(job);
  else await finish(await execute(job).status);
}
