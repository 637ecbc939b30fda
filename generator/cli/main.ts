import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { COMMANDS } from "../launcher/commands.mjs";
import { errorCode, explainFileError } from "../runtime/file-error.ts";
import { packagePath } from "../runtime/locations.ts";
import { warn } from "../runtime/progress.ts";
import { EXIT } from "./exit-status.ts";
import { MonoidsCommand } from "./command.ts";

type Loader = (name: string) => Promise<{ command: Command }>;

async function run(args: string[], load: Loader): Promise<void> {
  const { version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  const program = new MonoidsCommand("monoids")
    .description("The Online Encyclopedia of One-Relation Monoids")
    .version(version)
    .enablePositionalOptions()
    .examples(`monoids solve "baaba = a"`, `monoids equal "ab = 1" aabb 1`, "monoids help build");
  const wanted = args[0] === "help" ? args[1] : args[0];
  for (const [name, summary] of Object.entries(COMMANDS)) {
    program.addCommand(
      name === wanted ? (await load(name)).command : new Command(name).summary(summary),
    );
  }
  throwInsteadOfExiting(program);
  await program.parseAsync(args, { from: "user" });
}

function throwInsteadOfExiting(command: Command): void {
  command.exitOverride().commands.forEach(throwInsteadOfExiting);
}

function report(thrown: unknown): number {
  // Commander has printed its own message, the help or the version.
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.answer : EXIT.badInput;
  const error = explainFileError(thrown);
  if (error instanceof InputError) {
    warn(`error: ${error.message}`);
    return EXIT.badInput;
  }
  warn(`internal error: ${error instanceof Error ? error.stack : String(error)}`);
  return EXIT.bug;
}

/** Runs the process's command line. `load` gives the module of the one command that it names. */
export async function main(load: Loader): Promise<void> {
  // A reader such as `head` may close the pipe early. Work goes on if only the progress has no reader.
  process.stdout.on("error", (error) =>
    errorCode(error) === "EPIPE" ? process.exit() : process.exit(report(error)),
  );
  process.stderr.on("error", () => undefined);
  process.on("uncaughtException", (error) => process.exit(report(error)));
  await run(process.argv.slice(2), load).catch((error) => (process.exitCode = report(error)));
}
