import { Option } from "commander";
import { PORTFOLIO } from "../engine/decision/solve.ts";
import { listOf } from "./command.ts";

/** `--searches LIST`. It stands apart from the other options because it loads the searches. */
export function searchesOption(): Option {
  const names = PORTFOLIO.map(({ name }) => name);
  const description = `try only some of ${names.join(", ")}, separated by commas`;
  return new Option("--searches <list>", description).argParser(listOf(names));
}
