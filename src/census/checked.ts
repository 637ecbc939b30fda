import { cachedCensus } from "../../generator/catalogue/census/cache.ts";
import type { Census } from "../../generator/catalogue/census/result.ts";
import { DEFAULT_STORE } from "../../generator/catalogue/store/directory.ts";
import { currentFrontier, type Frontier } from "./frontier.ts";

/** The census from which the figures on the site are computed, checked at most once a build. */
export const checkedCensus = oncePerStore<Census>((store) => cachedCensus({ store }));

/** What is known beyond the census. */
export const checkedFrontier = oncePerStore<Frontier>(async (store) =>
  currentFrontier(await checkedCensus(store), store),
);

/** While Astro prerenders, the default store is the build's. Other routes have it in `locals`. */
function oncePerStore<T>(compute: (store: string) => Promise<T>): (store?: string) => Promise<T> {
  const results = new Map<string, Promise<T>>();
  return (store = DEFAULT_STORE) => {
    const result = results.get(store) ?? compute(store);
    results.set(store, result);
    return result;
  };
}
