/** A folder in which Rocq compiles the theories, and data beside them. */
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { readIfThere } from "../runtime/files.ts";
import { packagePath } from "../runtime/locations.ts";
import type { Compiler } from "./compiler.ts";

const THEORIES = packagePath("generator", "rocq", "theories");
const FLAGS = ["-q", "-Q", ".", "Monoids"];

/** Rocq's own settings, but for a young heap that is small enough for the processor's cache. */
const COLLECTOR = "s=2M,o=120,a=2";

/** Rocq did not accept a file. */
export class RocqError extends Error {
  readonly file: string;

  constructor(file: string, output: string) {
    super(`Rocq rejects ${file}.v:\n${output.trim()}`);
    this.file = file;
  }
}

/** The library's sources. They are compiled side by side, so no two may have the same name. */
export function theoryFiles(): string[] {
  return readdirSync(THEORIES, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".v"))
    .map((name) => join(THEORIES, name));
}

export class Project {
  readonly folder: string;
  /** Hears of each file once it is compiled, or found to be so. */
  onCompiled?: (name: string) => void;
  /** Whether a file that an earlier run compiled is trusted, if it has not changed. */
  reuses = true;

  private readonly compiler: Compiler;
  private readonly sources = new Map<string, string>();
  private readonly stamps = new Map<string, Promise<string>>();
  private readonly waiting: (() => void)[] = [];
  private stop = new AbortController();
  private idle: number;

  constructor(folder: string, compiler: Compiler, jobs = availableParallelism()) {
    [this.folder, this.compiler, this.idle] = [folder, compiler, jobs];
    mkdirSync(folder, { recursive: true });
    for (const path of theoryFiles()) this.add(basename(path, ".v"), readFileSync(path, "utf8"));
  }

  add(name: string, text: string): void {
    this.sources.set(name, text);
    writeFileSync(join(this.folder, `${name}.v`), text);
  }

  /** The file and all that it needs. */
  closureOf(name: string, found = new Set<string>()): Set<string> {
    if (!found.has(name)) {
      for (const needed of requiredBy(this.textOf(name))) this.closureOf(needed, found);
    }
    return found.add(name);
  }

  /** Compiles a file after those that it needs, unless none has changed. Gives a digest of them. */
  compile(name: string): Promise<string> {
    const stamp = this.stamps.get(name) ?? this.bringUpToDate(name);
    this.stamps.set(name, stamp);
    return stamp;
  }

  /** What Rocq prints for `text`, which is compiled afresh as the file `name`. */
  async ask(name: string, text: string): Promise<string> {
    await Promise.all(requiredBy(text).map((needed) => this.compile(needed)));
    this.add(name, text);
    return this.run(name);
  }

  /** Ends the compilations that are under way or waiting. */
  abort(): void {
    this.stop.abort();
    this.stop = new AbortController();
  }

  /** The source, with any file that it loads in place. */
  private textOf(name: string): string {
    const text = this.sources.get(name);
    if (text === undefined) throw new InputError(`the library has no file ${name}.v`);
    return text.replace(/^Load (\w+)\.$/m, (_, loaded: string) => this.textOf(loaded));
  }

  private async bringUpToDate(name: string): Promise<string> {
    const text = this.textOf(name);
    const earlier = await Promise.all(requiredBy(text).map((needed) => this.compile(needed)));
    const { version } = this.compiler;
    const stamp = createHash("sha256").update([version, earlier, text].join()).digest("hex");
    const path = join(this.folder, name);
    if (!this.reuses || readIfThere(`${path}.stamp`) !== stamp || !existsSync(`${path}.vo`)) {
      rmSync(`${path}.stamp`, { force: true });
      await this.run(name);
      writeFileSync(`${path}.stamp`, stamp);
    }
    this.onCompiled?.(name);
    return stamp;
  }

  /** What Rocq prints for a file. Those that it needs must be compiled already. */
  async run(name: string): Promise<string> {
    const { signal } = this.stop;
    if (this.idle-- <= 0) await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      signal.throwIfAborted();
      const env = { OCAMLRUNPARAM: COLLECTOR, ...process.env };
      const options = { cwd: this.folder, env, signal, maxBuffer: 2 ** 28 };
      const [program, ...words] = this.compiler.command;
      return (await promisify(execFile)(program, [...words, ...FLAGS, `${name}.v`], options))
        .stdout;
    } catch (error) {
      const { stderr, message } = error as Error & { stderr?: string };
      throw new RocqError(name, stderr || message);
    } finally {
      this.idle++;
      this.waiting.shift()?.();
    }
  }
}

function requiredBy(text: string): string[] {
  const lines = text.matchAll(/^From Monoids Require(?: Import| Export)? ([\w ]+)\./gm);
  return [...lines].flatMap(([, names]) => names.split(" "));
}
