import { type Host, type Linked, SteleError } from "@stele/core";
import { read } from "../read/reader.ts";
import { refuse, type Syntax } from "../read/syntax.ts";
import { chainOf } from "../runtime/sites.ts";
import { FileModule } from "./file-module.ts";
import { foreignModule } from "./foreign-module.ts";
import { type FileFinder, stringIn } from "./imports.ts";
import type { Module } from "./module.ts";

/** Breaks off an expansion that needs a file which is not linked yet. */
class Unlinked {
  constructor(
    readonly file: string,
    readonly path: Syntax,
  ) {}
}

const MOST_INCLUDES = 1000;

/** The other files that one file names. */
export class Files {
  private readonly modules = new Map<string, Module>();
  private includes = 0;

  constructor(
    private readonly file: string,
    private readonly host: Host,
  ) {}

  /** Expansion cannot wait, and linking must. So it starts again after each new file, mostly from a few lines in. */
  async linking<T>(expand: () => T): Promise<T> {
    for (;;) {
      try {
        this.includes = 0;
        return expand();
      } catch (thrown) {
        if (!(thrown instanceof Unlinked)) throw thrown;
        this.modules.set(thrown.file, moduleOf(await this.link(thrown)));
      }
    }
  }

  readonly find: FileFinder = (name, path) => {
    const file = this.locate(name, path);
    const module = this.modules.get(file);
    if (module) return module;
    throw new Unlinked(file, path);
  };

  readonly formsIn = (path: Syntax): Syntax[] => {
    if (++this.includes > MOST_INCLUDES) refuse(path.at, "include never ends", "A file must not include itself.");
    const file = this.locate(stringIn(path), path);
    return read(this.host.readText(file), file);
  };

  private locate(name: string, path: Syntax): string {
    try {
      return this.host.locate(name, path.at.file);
    } catch (error) {
      throw blamedOn(path, error);
    }
  }

  private link({ file, path }: Unlinked): Promise<Linked> {
    return this.host.link(file, this.file).catch((error) => Promise.reject(blamedOn(path, error)));
  }
}

const moduleOf = (linked: Linked): Module => (linked instanceof FileModule ? linked : foreignModule(linked));

/** The `require` is the place of an error that has none, and the caller of one that has. */
function blamedOn({ at }: Syntax, error: unknown): unknown {
  if (!(error instanceof SteleError)) return error;
  const own = error.source?.() ?? [];
  error.source = () => [...own, ...chainOf(at)];
  return error;
}
