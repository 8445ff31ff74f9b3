import { describe, expect, test } from "vitest";
import { Project, script, stlVolume } from "../testing/project.ts";
import { Typist } from "../testing/typist.ts";

function piped(lines: readonly string[], project = new Project(), ...args: string[]) {
  return new Typist(project, ["repl", "-b", "three", ...args], { isTerminal: false }).leave(lines.join("\n"));
}

async function printed(lines: readonly string[], project?: Project, ...args: string[]): Promise<string[]> {
  const { status, stdout, stderr } = await piped(lines, project, ...args);
  expect([status, stderr]).toEqual([0, ""]);
  return stdout.trimEnd().split("\n");
}

const volumesIn = (stdout: string): number[] => [...stdout.matchAll(/^volume +(\S+)/gm)].map(([, n]) => Number(n));

describe("from a pipe", () => {
  test("it prints values and nothing else", async () => {
    const forms = ["#lang racket", '(/ 10 4) "a"', "(list 1", "  ; a comment )", "  2.0)", "(box)", "(values 'x 2)"];
    expect(await printed(forms)).toEqual(["5/2", '"a"', "'(1 2.0)", "'x", "2"]);
  });

  test("a function sees later definitions, and Racket's own names as they were", async () => {
    const forms = [
      "(define (f x) (g (area x x) (sqr x)))",
      "(define (g a b) (list a b))",
      "(define (area w h) (* w h 10))",
      "(f 2)",
      "(define (g a b) (+ a b)) (define (sqr x) 0)",
      "(f 2) (sqr 2)",
      "(define n 1) (define (get) n) (define n (+ n 1)) (set! n (* n 5)) (get)",
    ];
    expect(await printed(forms)).toEqual(["'(40 4)", "44", "0", "10"]);
  });

  test("structs, macros, tail calls and amb work across entries", async () => {
    const forms = [
      "(struct bay (width) #:transparent)",
      "(define-syntax-rule (twice e) (let ([v e]) (double v)))",
      "(define (double v) (* 2 v))",
      "(match (bay 3) [(bay v) (twice v)])",
      "(define (down n) (if (= n 0) 'done (down (- n 1))))",
      "(down 5000000)",
      "(define (pick) (amb '(1 2 3)))",
      "(let ([n (pick)]) (if (< n 3) (fail) n))",
    ];
    expect(await printed(forms)).toEqual(["6", "'done", "3"]);
  });

  test("an error loses no definition and no shape, and shows in the exit status", async () => {
    const { status, stdout, stderr } = await piped([
      "(define list-of list) (define a (box (u0) 2))",
      "(define a (car 1)) (define list (car 1))",
      "(begin (scale a 3)",
      "       (sphre))",
      "(list (box? a))",
      ",measure",
    ]);
    expect([status, stdout.split("\n")[0], volumesIn(stdout)]).toEqual([1, "'(#t)", [8]]);
    expect(stderr).toMatch(/repl:4:9: sphre is not defined\n {2}4 \| +\(sphre\)\).*Did you mean sphere\?/s);
  });

  test.each([
    ["(+ 1", 1, "never closed"],
    [",mesure", 1, "Did you mean ,measure?"],
    ["(box)\n,save a.doc", 1, "no writer for .doc"],
    [",load missing.rkt", 1, "cannot read missing.rkt"],
    ["(set! nothing 1)", 1, "nothing has not been defined"],
    ["(exit 3)\n(car 1)", 3, ""],
    [",quit\n(car 1)", 0, ""],
  ])("%j ends with status %d", async (text, status, message) => {
    expect(await piped([text])).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("a bad flag is wrong usage", async () => {
    expect(await piped(["1"], new Project(), "--segments", "1")).toMatchObject({ status: 2, stdout: "" });
  });

  test("it saves the model so far, and can undo, clear and reset", async () => {
    const project = new Project();
    const { status, stdout } = await piped(
      [
        "(define side (+ 1 (random 4)))",
        "(box (u0) side)",
        "(box (x 9) 1)",
        ',save "out/two boxes.stl" plan.svg --scale 1:100',
        ",undo",
        ",measure",
        ",clear",
        "(box (u0) (- side 1))",
        ",measure",
        ",reset",
        "side",
      ],
      project,
    );
    // Rosetta's generator starts at 207482415, which leaves 3.
    expect([status, volumesIn(stdout)]).toEqual([1, [64, 27]]);
    expect(stlVolume(project.bytes("out/two boxes.stl"))).toBeCloseTo(65);
    expect(project.text("plan.svg")).toContain("<path");
  });

  test("a loaded file takes parameters and answers, and loading it again replaces its shapes", async () => {
    const project = new Project({
      "a.rkt": '(define side (slider "side" 1))\n(define (cube) (box (u0) side (prompt-integer) 1))\n(cube)',
    });
    const forms = ["side", "(box (x 9) 1)", ",measure", '(load "a.rkt")', ",measure"];
    const lines = await printed(forms, project, "a.rkt", "-p", "side=2", "--answer", "3", "--answer", "5");
    expect([lines[0], volumesIn(lines.join("\n"))]).toEqual(["2", [7, 11]]);
  });

  test("what forms write reaches the disk once, though undo runs them again", async () => {
    const project = new Project({ "log.txt": "old " });
    const forms = [
      '(define log (open-output-file "log.txt" #:exists \'append)) (display "a " log)',
      '(define size (begin (display-to-file "new" "fresh.txt") 7))',
      "(define size 8)",
      ",undo",
      '(display "b" log) (close-output-port log) size',
    ];
    expect(await printed(forms, project)).toEqual(["7"]);
    expect([project.text("log.txt"), project.text("fresh.txt")]).toEqual(["old a b", "new"]);
  });

  test("it requires files in either language", async () => {
    const project = new Project({
      "a.rkt": "(provide half) (define (half x) (/ x 2))",
      "b.ts": script("export const plusOne = (x: number) => x + 1;"),
    });
    const forms = ["(define (f x) (half (plus-one x)))", '(require "a.rkt" "b.ts")', "(f 4)"];
    expect(await printed(forms, project)).toEqual(["5/2"]);
  });

  test("it helps with a word, the user's own, and part of a name", async () => {
    const lines = await printed(["(define (bay width [depth 2]) 0)", ",help bay", ",help fillet", ",help bbox-cen"]);
    expect(lines.slice(0, 3)).toEqual([
      "(bay width [depth])",
      "(fillet shape radius [edges])",
      expect.stringContaining("rounded"),
    ]);
    expect(lines.slice(3)).toContainEqual(expect.stringMatching(/^\(bbox-center-z /));
  });
});

describe("on a terminal", () => {
  /** Types at a fresh prompt, and waits for the next. */
  async function enter(user: Typist, keys: string): Promise<void> {
    await user.until("stderr", "stele> ");
    const prompts = user.stderr.split("stele> ").length;
    user.type(keys);
    await user.until("stderr", "stele> ", prompts);
  }

  test("Ctrl-C stops a form and keeps the session, without asking, reading or printing again", async () => {
    const project = new Project({ "a.rkt": '(define n (* 2 (prompt-integer "N"))) (box (u0) n) (displayln "loaded")' });
    const user = new Typist(project, ["repl", "a.rkt", "-b", "three"]);
    await user.until("stderr", "N (a whole number): ");
    user.type("2\r");
    await enter(user, "(define (spin) (spin))\r");
    project.write("a.rkt", "(define n 0)");
    user.type("(begin (set! n 1) (sphere) (displayln 'begun) (spin))\r");
    await user.until("stdout", "begun");
    await enter(user, "\x03");
    const { status, stdout } = await user.leave("n\r,measure\r(car 1)\r\x04");
    expect([status, stdout.split("\n").slice(0, 3), volumesIn(stdout)]).toEqual([0, ["loaded", "begun", "4"], [64]]);
  });

  test("Tab completes the user's names, and the history outlasts the REPL", async () => {
    const project = new Project();
    const first = new Typist(project, ["repl"]);
    await enter(first, "(define storey-total ; so far\r 12)\r");
    first.type("storey-t");
    await first.until("stderr", "storey-t", 2);
    first.type("\t");
    await first.until("stderr", "otal", 2);
    expect((await first.leave("\r")).stdout).toBe("12\n");
    expect(project.text("state/stele/history")).toBe("(define storey-total 12)\nstorey-total\n");

    const second = new Typist(project, ["repl"]);
    await second.until("stderr", "stele> ");
    second.type("(unfinished\r");
    await second.until("stderr", "... ");
    await enter(second, "\x03");
    await enter(second, "\x1b[A\x1b[A\r");
    expect((await second.leave("(+ storey-total 1)\r")).stdout).toBe("13\n");
  });
});
