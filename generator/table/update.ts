import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { readIfThere, readJsonIfWhole } from "../runtime/files.ts";
import { writeAtomically } from "../runtime/output.ts";
import { refuseToReplace } from "../runtime/own-files.ts";
import { runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import { stableHash } from "../ranges/hash.ts";
import type { Shard } from "../ranges/shard.ts";
import type { Column } from "../properties/column.ts";
import { isCurrent, updateBlock, type Block } from "./block.ts";
import { COLUMNS, definitionOf } from "./columns.ts";
import { cellsOf, lazyTable, type Cells } from "./format.ts";
import { guardAgainstLoss } from "./loss.ts";
import { labelsOf, TABLE_RANGES } from "./ranges.ts";
import { inputsOf, readSources } from "./sources.ts";
import {
  DEFAULT_TABLE,
  readToUpdate,
  writeStored,
  type Stored,
  type TableOptions,
} from "./stored.ts";

export interface UpdateOptions extends TableOptions {
  /** By default those that the table has, or else `TABLE_RANGES`. */
  readonly ranges?: readonly string[];
  /** The keys of columns to compute again, although nothing shows that they have changed. */
  readonly redo?: readonly string[];
  /** Does only this share of the blocks, and leaves them in `PARTS` for a later run to join. */
  readonly shard?: Shard;
  /** Goes ahead although rows, or values that were known, will be lost. */
  readonly allowLoss?: boolean;
  readonly jobs?: number;
}

/** The folder, within the table's, where blocks are saved until all are done. */
export const PARTS = "parts";

const PART_FILE = /^\.?[\da-f]+-\d+\.json/;

/** A block is some seconds of work, or less if there would then be too few to share out. */
const [MOST_BLOCK_ROWS, FEWEST_BLOCKS] = [1000, 12];

/** Brings a table up to date. Says how many rows it has, and how many were in blocks that needed work. */
export async function updateTable(
  options: UpdateOptions = {},
): Promise<{ rows: number; revised: number }> {
  const { table: folder = DEFAULT_TABLE, redo = [], shard, jobs } = options;
  const [inputs, sources] = [inputsOf(options.store), await readSources(options.store)];
  const stored = readToUpdate(folder);
  const ranges = options.ranges ?? stored?.table.ranges ?? TABLE_RANGES;
  const labels = await labelsOf(ranges);
  const old = options.allowLoss ? undefined : await readableColumns(stored);
  const refuseLosses = old ? guardAgainstLoss(folder, old, labels, redo) : undefined;
  const size = Math.min(MOST_BLOCK_ROWS, Math.ceil(labels.length / FEWEST_BLOCKS));
  const storedBlock = await blocksOf(stored, redo, size);
  // A block that another run saved may have kept the very columns that this one must compute.
  const run = stableHash(redo.toSorted().join(), 2 ** 32).toString(16);
  const partOf = (index: number): string => join(folder, PARTS, `${run}-${index}.json`);

  const blocks: Block[] = [];
  for (let index = 0; index * size < labels.length; index++) {
    if (shard && index % shard.count !== shard.index - 1) continue;
    const own = labels.slice(index * size, (index + 1) * size);
    const known = [readPart(partOf(index)), storedBlock(index)];
    blocks[index] = known.find((block) => block?.labels.join() === own.join()) ?? {
      index,
      labels: own,
      columns: {},
    };
  }

  const due = blocks.filter((block) => !isCurrent(block, sources));
  for (const block of blocks) if (block && !due.includes(block)) refuseLosses?.(block);
  const revised = due.reduce((sum, block) => sum + block.labels.length, 0);
  const progress = startProgress("Rows", revised);
  mkdirSync(join(folder, PARTS), { recursive: true });
  const costly = due.length > 1 && jobs !== 1;
  for await (const block of runTask(updateBlock, due, {
    context: sources,
    jobs,
    costly,
    ordered: false,
  })) {
    refuseLosses?.(block);
    writePart(partOf(block.index), (blocks[block.index] = block));
    progress.advance(block.labels.length);
  }
  progress.finish();
  if (shard) return { rows: labels.length, revised };

  if ((await readSources(options.store)).digest !== sources.digest) {
    throw new InputError("the store changed meanwhile; the same command goes on from here");
  }
  const table = lazyTable({ rows: labels.length, ranges, columns: COLUMNS }, async (column) =>
    cellsOf(
      column,
      blocks.flatMap(({ columns }) => columns[definitionOf(column)] ?? []),
    ),
  );
  await writeStored(
    folder,
    table,
    sources.digest,
    Uint32Array.from(blocks.flatMap(({ stamps }) => stamps ?? [])),
    inputs,
  );
  removeParts(join(folder, PARTS));
  return { rows: labels.length, revised };
}

/** Gives each block as the stored table has it, without the columns of `redo` and any that are damaged. */
async function blocksOf(
  stored: Stored | undefined,
  redo: readonly string[],
  size: number,
): Promise<(index: number) => Block | undefined> {
  const columns = await readableColumns(stored);
  const labels = columns.find(([{ key }]) => key === "label")?.[1];
  if (!stored || !labels) return () => undefined;
  const stamps = await stored.stamps();
  const kept = columns.filter(([{ key }]) => !redo.includes(key));
  return (index) => {
    const rows = [index * size, (index + 1) * size];
    const slice = ({ values, codes }: Cells): Cells["values"] =>
      Array.from(codes.subarray(...rows), (code) => values[code]);
    return {
      index,
      labels: slice(labels) as string[],
      digest: stored.digest,
      stamps: stamps && [...stamps.subarray(...rows)],
      columns: Object.fromEntries(
        kept.map(([column, cells]) => [definitionOf(column), slice(cells)]),
      ),
    };
  };
}

async function readableColumns(stored: Stored | undefined): Promise<[Column, Cells][]> {
  const columns: [Column, Cells][] = [];
  for (const column of stored?.table.columns ?? []) {
    const cells = await stored?.table.cells(column.key).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (cells) columns.push([column, cells]);
  }
  return columns;
}

/** Parts are copied between machines, so each carries a hash of itself. */
function writePart(path: string, block: Block): void {
  if (!isPart(readIfThere(path) ?? "")) refuseToReplace([path]);
  writeAtomically(path, JSON.stringify({ hash: hashOf(block), block }));
}

/** Whether the text starts as a part does, though it may be damaged or cut short. */
function isPart(text: string): boolean {
  return '{"hash":"'.startsWith(text.slice(0, 9));
}

function readPart(path: string): Block | undefined {
  const part = readJsonIfWhole(path) as { hash?: string; block?: Block } | undefined;
  return part?.block && part.hash === hashOf(part.block) ? part.block : undefined;
}

function hashOf(block: Block): string {
  return createHash("sha1").update(JSON.stringify(block)).digest("hex");
}

function removeParts(folder: string): void {
  const names = readdirSync(folder);
  const own = names.filter(
    (name) => PART_FILE.test(name) && isPart(readFileSync(join(folder, name), "utf8")),
  );
  for (const name of own) rmSync(join(folder, name));
  if (own.length === names.length) rmdirSync(folder);
}
