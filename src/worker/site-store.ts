import { findEntry, storeFileName, type StoreEntry } from "../../generator/store/format.ts";
import { fetchText } from "./fetch-text.ts";

/** Looks labels up in the store of the site whose root is `address`, fetching each file once. */
export function storeAt(address: string): (label: string) => Promise<StoreEntry | undefined> {
  const files = new Map<string, Promise<string | undefined>>();
  return async (label) => {
    const name = storeFileName(label);
    if (!files.has(name)) files.set(name, fetchText(`${address}store/${name}`));
    return findEntry((await files.get(name)) ?? "", label);
  };
}
