import { findEntry, storeFileName, type StoreEntry } from "../../generator/store/format.ts";
import { fetchText } from "./fetch-text.ts";
import { href } from "../links.ts";

/** Looks labels up in the site's store, fetching each file once. */
export function siteStore(): (label: string) => Promise<StoreEntry | undefined> {
  const files = new Map<string, Promise<string | undefined>>();
  return async (label) => {
    const name = storeFileName(label);
    if (!files.has(name)) files.set(name, fetchText(href(`/store/${name}`)));
    return findEntry((await files.get(name)) ?? "", label);
  };
}
