// What a session learns from outside is written down, so that replaying it neither reads nor writes anything again.
import { messageOf, SteleError } from "@stele/core";
import { ScriptHost } from "../host.ts";
import type { Progress } from "../request.ts";
import { HeldFiles } from "../script-files.ts";
import type { Findings } from "./orders.ts";

export class Recorder {
  isReplaying = false;
  #findings: Findings = new Map();
  readonly #turns = new Map<string, number>();

  /** Starts on the findings of another deed: empty ones to fill, or old ones to go through. */
  use(findings: Findings): void {
    this.#findings = findings;
    this.#turns.clear();
  }

  /** What `find` gives or throws; or on a replay, what it did. */
  recall<T>(key: string, find: () => T): T {
    const [known, turn] = [this.#findings.get(key) ?? [], this.#turns.get(key) ?? 0];
    this.#findings.set(key, known);
    this.#turns.set(key, turn + 1);
    const old = known.at(turn);
    if (old && "error" in old) throw new SteleError(old.error);
    if (old) return old.value as T;
    try {
      const value = find();
      known.push({ value });
      return value;
    } catch (error) {
      known.push({ error: messageOf(error) });
      throw error;
    }
  }
}

export class RecordedHost extends ScriptHost {
  override readonly files: HeldFiles;

  constructor(
    tell: (progress: Progress) => void,
    private readonly recorder: Recorder,
  ) {
    super(tell);
    this.files = new RecordedFiles(recorder);
  }

  override readText(file: string): string {
    return this.recorder.recall(`source ${file}`, () => super.readText(file));
  }

  override locate(path: string, importer: string): string {
    return this.recorder.recall(`locate ${path} from ${importer}`, () => super.locate(path, importer));
  }
}

class RecordedFiles extends HeldFiles {
  constructor(private readonly recorder: Recorder) {
    super(() => {});
  }

  override kindOf(path: string): "file" | "folder" | undefined {
    return this.recorder.recall(`kind ${path}`, () => super.kindOf(path));
  }

  override read(path: string): string {
    return this.recorder.recall(`read ${path}`, () => super.read(path));
  }

  override list(path: string): string[] {
    return this.recorder.recall(`list ${path}`, () => super.list(path));
  }

  /** A port that a replay leaves open goes on from what is on disk. */
  override open(path: string, whenOld: () => "append" | "replace"): (text: string) => void {
    let write: ((text: string) => void) | undefined;
    this.recorder.recall(`open ${path}`, () => {
      write = super.open(path, whenOld);
    });
    return (text) => {
      if (this.recorder.isReplaying) return;
      write ??= super.open(path, () => "append");
      write(text);
    };
  }

  override remove(path: string): void {
    this.recorder.recall(`remove ${path}`, () => super.remove(path));
  }
}
