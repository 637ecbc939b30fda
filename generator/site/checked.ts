import { cachedCensus } from "../census/cache.ts";
import { readSummary } from "../census/frontier/summary.ts";
import { storeDigest } from "../store/manifest.ts";
import { usableTable } from "../table/built.ts";
import { digest } from "../runtime/digest.ts";
import { currentFrontier } from "./frontier.ts";

/** The census from which the figures on the site are computed, checked at most once a build. */
export const checkedCensus = oncePerStore((store) => cachedCensus({ store }));

/** What is known beyond the census. */
export const checkedFrontier = oncePerStore(async (store) =>
  currentFrontier(await checkedCensus(store), store),
);

/** The table that goes with a store. It is empty if there is none. */
export const tableFor = oncePerStore((store) => usableTable({ store }));

/** A hash of the store and its summary. */
export const storeVersionOf = oncePerStore((store) =>
  digest(readSummary(store), storeDigest(store)),
);

function oncePerStore<T>(compute: (store: string) => T): (store: string) => T {
  const results = new Map<string, T>();
  return (store) => {
    const result = results.get(store) ?? compute(store);
    results.set(store, result);
    return result;
  };
}
