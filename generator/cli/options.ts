import { InvalidArgumentError, Option } from "commander";
import type { Shard } from "../ranges/shard.ts";

/** Each round costs four times the last, so this many would take years. */
const MOST_EFFORT = 20;

/** A parser for an option that takes a whole number. */
export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (Number.isSafeInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

/** A parser for an option that takes some of `choices`, separated by commas. */
export function listOf<Choice extends string>(
  choices: readonly Choice[],
): (text: string) => Choice[] {
  return (text) =>
    text.split(",").map((item) => {
      const choice = choices.find((name) => name === item.trim());
      if (choice !== undefined) return choice;
      throw new InvalidArgumentError(`"${item}" is not one of ${choices.join(", ")}.`);
    });
}

/** `--jobs N`. */
export function jobsOption(): Option {
  const description = "threads to use (default: one for each core)";
  return new Option("-j, --jobs <n>", description).argParser(wholeNumber(1, 1024));
}

/** `--effort N`. */
export function effortOption(byDefault?: number): Option {
  return new Option("--effort <n>", "rounds of search, each about four times as long as the last")
    .argParser(wholeNumber(0, MOST_EFFORT))
    .default(byDefault);
}

/** `--seed TEXT`. */
export function seedOption(): Option {
  return new Option("--seed <text>", "make other random choices in the search");
}

/** `--store DIR`. */
export function storeOption(): Option {
  return new Option("--store <dir>", "the store of certificates (default: the package's own)");
}

/** `--table DIR`. */
export function tableOption(): Option {
  return new Option("--table <dir>", "the table of properties (default: the package's own)");
}

/** `--fresh`. */
export function freshOption(): Option {
  return new Option("--fresh", "ignore the store").conflicts("store");
}

/** `--catalogue NAME|FILE`. */
export function catalogueOption(byDefault: string): Option {
  const description = "default, census, named, census:N, shapes:N, sides:N, length:N, or a file";
  return new Option("--catalogue <name|file>", description).default(byDefault);
}

/** `--shard I/N`, whose value is a `Shard`. */
export function shardOption(): Option {
  return new Option("--shard <i/n>", "do only part I of N, counted from 1").argParser(parseShard);
}

function parseShard(text: string): Shard {
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Write I/N with I from 1 to N, as in 2/8.");
}

/** The text that ends a command's help. */
export function examples(...lines: string[]): string {
  const title = lines.length === 1 ? "Example" : "Examples";
  return `\n${title}:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
