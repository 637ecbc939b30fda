import { join } from "node:path";
import { z } from "zod";
import { InputError } from "../../engine/kernel/words/input-error.ts";
import { readIfThere } from "../../runtime/files.ts";
import { writeAtomically } from "../../runtime/output.ts";
import { DEFAULT_STORE, SUMMARY_FILE } from "../../store/directory.ts";

const count = z.int().nonnegative();
const labels = z.array(z.string().regex(/^[ab]+-(?:[ab]+|1)(?:-2)?$/));

/** `hard` counts the presentations that no criterion settles, so that they need the store. */
const rowSchema = z.strictObject({ letters: count, all: count, hard: count });
const rows = z.array(rowSchema).nonempty();

const summarySchema = z.strictObject({
  version: z.literal(1),
  /** The catalogue `length:N`, by the length of the relation. */
  byLength: rows,
  /** The catalogue `census:N`, by the length of the longer side. */
  bySide: rows,
  /** The unsolved members of either, and longer shapes that are holdouts. Shortest first. */
  holdouts: labels,
  /** The members of `length:10` for which no complete rewriting system is known. */
  withoutSystem: labels,
});

export type Row = z.infer<typeof rowSchema>;

/** What a store settles in two ranges that take too long to recheck at each build. */
export type Summary = z.infer<typeof summarySchema>;

/** The summary of a store, if it has one. Throws `InputError` if it cannot be read. */
export function readSummary(store = DEFAULT_STORE): Summary | undefined {
  const path = join(store, SUMMARY_FILE);
  const text = readIfThere(path);
  if (text === undefined) return undefined;
  try {
    return summarySchema.parse(JSON.parse(text));
  } catch {
    const remedy = "move it away, and `monoids store frontier --write` makes it again";
    throw new InputError(`${path}: it is damaged, or of a later version; ${remedy}`);
  }
}

/** Writes a row or a label on each line, so that a difference is easy to read. */
export function writeSummary(summary: Summary, store = DEFAULT_STORE): void {
  const text = JSON.stringify(summary, null, 2).replace(/\{[^{}]*\}/g, (row) =>
    row.replace(/\s+/g, " "),
  );
  writeAtomically(join(store, SUMMARY_FILE), `${text}\n`);
}

/** What `old` says and `next` does not, marked `-`; then the reverse, marked `+`. */
export function differences(old: Summary, next: Summary): string[] {
  const [before, after] = [old, next].map((summary) =>
    Object.entries(summary).flatMap(([field, value]) =>
      [value].flat().map((item) => `${field} ${JSON.stringify(item)}`),
    ),
  );
  const only = (lines: string[], others: Set<string>, mark: string): string[] =>
    lines.filter((line) => !others.delete(line)).map((line) => `${mark} ${line}`);
  return [...only(before, new Set(after), "-"), ...only(after, new Set(before), "+")];
}
