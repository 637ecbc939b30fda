import { InputError } from "../../generator/engine/kernel/words/input-error.ts";

/**
 * The text at `address`, or nothing if there is no such file. Any other failure is reported.
 * A file of the store ends with a line break, so one that does not was cut off on the way.
 */
export async function fetchText(address: string): Promise<string | undefined> {
  const fail = (cause = "check the connection"): never => {
    throw new InputError(`the file ${address.split("/").at(-1)} could not be loaded; ${cause}`);
  };
  const response = await fetch(address).catch(() => fail());
  if (response.status === 404) return undefined;
  if (!response.ok) fail(`the server answered ${response.status}`);
  const text = await response.text().catch(() => fail());
  return address.endsWith(".txt") && !text.endsWith("\n") ? fail("it was cut off") : text;
}
