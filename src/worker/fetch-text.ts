import { InputError } from "../../generator/engine/kernel/words/input-error.ts";

/** The text at `address`, or nothing if there is no such file. Any other failure is reported. */
export async function fetchText(address: string): Promise<string | undefined> {
  const name = address.split("/").at(-1);
  const response = await fetch(address).catch(() => {
    throw new InputError(`the file ${name} could not be fetched; check the connection`);
  });
  if (response.status === 404) return undefined;
  if (!response.ok)
    throw new InputError(`the file ${name} could not be fetched (${response.status})`);
  return response.text();
}
