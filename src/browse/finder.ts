import { Runner } from "../worker/runner.ts";
import type { tasks, Shown } from "./browse.worker.ts";
import type { View } from "./link.ts";
import BrowseWorker from "./browse.worker.ts?worker";

/** Nothing if the view failed, was cancelled or gave way to a later one. */
export type Finder = (view: View, size: number) => Promise<Shown | undefined>;

/** Answers views in a worker, and reports in `status`. */
export function finder(status: HTMLElement): Finder {
  const runner = new Runner<typeof tasks>(BrowseWorker, status);
  let running: Promise<Shown | undefined> | undefined;
  let turns = 0;
  let mayBeSlow = false;

  return async (view, size) => {
    const turn = ++turns;
    // To stop the worker is to lose its columns, which is worth it only to escape from a pattern.
    if (!mayBeSlow) await running;
    if (turn !== turns) return undefined;
    mayBeSlow = view.query.includes("/");
    const shown = await (running = runner.run("show", { view, size }));
    return turn === turns ? shown : undefined;
  };
}
