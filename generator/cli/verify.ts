import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openStore } from "../store/directory.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { findCompiler } from "../rocq/compiler.ts";
import { Project } from "../rocq/project.ts";
import {
  verifyExport,
  verifyTheorems,
  type Verification,
  type VerifyOptions,
} from "../rocq/verify.ts";
import { cacheDirectory } from "../runtime/locations.ts";
import { waitForLock } from "../runtime/lock.ts";
import { writeLine } from "../runtime/output.ts";
import { warn } from "../runtime/progress.ts";
import { EXIT } from "./exit-status.ts";
import { MonoidsCommand } from "./command.ts";

interface Options extends VerifyOptions {
  clean?: boolean;
}

async function run(file: string | undefined, options: Options): Promise<void> {
  if (file !== undefined && options.shard) throw new InputError("--shard does not go with a file");
  const compiler = await findCompiler();
  const text = file === undefined ? undefined : readFileSync(file, "utf8");
  openStore(options.store);
  mkdirSync(cacheDirectory(), { recursive: true });
  const folder = join(cacheDirectory(), "rocq");
  const unlock = await waitForLock(`${folder}.lock`);
  try {
    const project = new Project(folder, compiler, options.jobs);
    project.reuses = !options.clean;
    const result = await (text === undefined
      ? verifyTheorems(project, options)
      : verifyExport(project, text));
    if (result.kind === "proved") {
      await writeLine(showProof(result, compiler.version, folder));
      if (options.shard) await writeLine("\nOnly a run without --shard proves the theorems.");
      return;
    }
    warn(`not proved: ${result.reason}`);
    process.exitCode = EXIT.rejected;
  } finally {
    unlock();
  }
}

function showProof(
  { statements, assumptions }: Verification & { kind: "proved" },
  version: string,
  folder: string,
): string {
  const primitives =
    assumptions.length > 0 ? `the primitives ${assumptions.join(", ")}` : "no primitive";
  return [
    `Proved in Rocq ${version}, with the definitions of Statement.v:`,
    statements,
    `Assumptions: no axiom, and ${primitives}.`,
    `The compiled files are in ${folder}.`,
  ].join("\n\n");
}

export const command = new MonoidsCommand("verify")
  .description(
    "Prove in Rocq that every relation of at most 16 letters, or 10 a side, has a decidable word problem.",
  )
  .argument("[file]", "check only this file from export --format rocq")
  .option("--clean", "compile everything again, even files that have not changed")
  .shardOption()
  .storeOption()
  .jobsOption()
  .examples("monoids verify", "monoids export baabbaa=a --format rocq > m.v && monoids verify m.v")
  .action(run);
