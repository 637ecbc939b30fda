import { statSync } from "node:fs";
import { jsonTexts, parseJson } from "../runtime/json-file.ts";
import { defineTask, runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import { atLine, openTextFile, type Line } from "../runtime/text-file.ts";
import { routeOf } from "./routes.ts";
import { checkClaim } from "./claims.ts";
import { auditStore } from "./audit.ts";
import { entryFor } from "./filing.ts";
import type { StoreEntry } from "./format.ts";

/** The checked entries of another store, or of a file of `solve --json` lines or certificates. */
export async function* entriesIn(source: string, jobs?: number): AsyncGenerator<StoreEntry> {
  if (statSync(source, { throwIfNoEntry: false })?.isDirectory()) {
    return yield* auditStore(source, jobs);
  }
  const file = await openTextFile(source);
  const progress = startProgress(`Checking ${file.name}`);
  for await (const entry of runTask(filingTask, jsonTexts(file), { context: file.name, jobs })) {
    if (entry) yield entry;
    progress.advance();
  }
  progress.finish();
}

export const filingTask = defineTask(
  import.meta.url,
  "filingTask",
  ({ number, text }: Line, name: string): StoreEntry | undefined => {
    const check = checkClaim(atLine({ name }, number, () => parseJson(text)));
    if (check.kind === "unsolved") return undefined;
    if (check.kind === "rejected") {
      return { kind: "damaged", label: `line ${number}`, reason: check.reason };
    }
    const route = routeOf(check.certificate.criterion);
    const tookNoSearch = route === "known" || route === "weights";
    return tookNoSearch ? undefined : entryFor(check.certificate);
  },
);
