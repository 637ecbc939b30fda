import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { errorCode, explainFileError } from "../runtime/file-error.ts";
import { packagePath } from "../runtime/locations.ts";
import { warn } from "../runtime/progress.ts";
import { EXIT } from "./exit-status.ts";
import { examples } from "./options.ts";

/** Each command's summary and module. Only the one that is run gets loaded. */
const COMMANDS: Record<string, [string, () => Promise<{ command: Command }>]> = {
  solve: ["find a certificate that a word problem is decidable", () => import("./solve.ts")],
  check: ["check certificates", () => import("./check.ts")],
  equal: ["decide whether two words are equal", () => import("./equal.ts")],
  shortest: ["find the shortlex-least word that equals a word", () => import("./shortest.ts")],
  isomorphic: ["decide whether two monoids are isomorphic", () => import("./isomorphic.ts")],
  inverse: ["compare words in a special inverse monoid", () => import("./inverse.ts")],
  export: ["write a rewriting system or a proof for another tool", () => import("./export.ts")],
  terminate: ["prove or disprove termination of a system", () => import("./terminate.ts")],
  structure: ["list a monoid's algebraic properties and growth", () => import("./structure.ts")],
  collatz: ["run the Collatz-like function of a monadic relation", () => import("./collatz.ts")],
  conjugate: ["decide whether two words are conjugate", () => import("./conjugate.ts")],
  hyperbolic: ["run the tests on a word-hyperbolic structure", () => import("./hyperbolic.ts")],
  epigroup: ["decide whether an identity holds in all epigroups", () => import("./epigroup.ts")],
  census: ["recheck every verdict and count them by method", () => import("./census.ts")],
  verify: ["prove the census in Rocq", () => import("./verify.ts")],
  store: ["extend, merge or check the store of certificates", () => import("./store.ts")],
  build: ["build the site", () => import("./build.ts")],
  merge: ["join the shards of a build", () => import("./merge.ts")],
  serve: ["serve a built site on this machine", () => import("./serve.ts")],
};

async function run(args: string[]): Promise<void> {
  const { version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  const program = new Command("monoids")
    .description("The Online Encyclopedia of One-Relation Monoids")
    .version(version)
    .enablePositionalOptions()
    .addHelpText(
      "after",
      examples(`monoids solve "baaba = a"`, `monoids equal "ab = 1" aabb 1`, "monoids help build"),
    );
  const wanted = args[0] === "help" ? args[1] : args[0];
  for (const [name, [summary, load]] of Object.entries(COMMANDS)) {
    program.addCommand(
      name === wanted ? (await load()).command : new Command(name).summary(summary),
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

// A reader such as `head` may close the pipe early. Work goes on if only the progress has no reader.
process.stdout.on("error", (error) =>
  errorCode(error) === "EPIPE" ? process.exit() : process.exit(report(error)),
);
process.stderr.on("error", () => undefined);
process.on("uncaughtException", (error) => process.exit(report(error)));

// The launcher's bundles are scripts, which have no top-level await.
run(process.argv.slice(2)).catch((error: unknown) => (process.exitCode = report(error)));
