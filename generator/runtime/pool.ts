import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { BATCH_MS, WORKER_URL, type BatchRequest, type BatchResult } from "./pool-worker.ts";
import type { Task } from "./task.ts";

export interface RunOptions<Context> {
  /** Given to every call, and copied to each worker once. */
  readonly context?: Context;
  /** The most threads to use; by default, one for each core. */
  readonly jobs?: number;
  /** With `false`, outputs come as they are ready. */
  readonly ordered?: boolean;
  /** One input may take long, so the main thread must stay free and workers start at once. */
  readonly costly?: boolean;
}

/** A worker takes about this long to start, so a job that is over sooner is done without any. */
const INLINE_MS = 500;
/** Each worker also compiles the hot code afresh, which pays only if this much work is left. */
const WORTH_SHARING_MS = 2000;
const MOST_BATCH_SIZE = 4096;

/** How many finished batches, for each worker, may wait behind one that is slow. */
const LOOK_AHEAD = 64;

/** Declares a task. `module` is the caller's `import.meta.url`, which must export it as `name`. */
export function defineTask<Input, Output, Context = undefined>(
  module: string,
  name: string,
  run: Task<Input, Output, Context>["run"],
): Task<Input, Output, Context> {
  return { module, name, run };
}

/** The output of `task` for each of `inputs`, which are read only as they are needed. */
export async function* runTask<Input, Output, Context>(
  task: Task<Input, Output, Context>,
  inputs: Iterable<Input> | AsyncIterable<Input>,
  options: RunOptions<Context> = {},
): AsyncGenerator<Output> {
  const { context, jobs = availableParallelism(), costly = false } = options;
  const source =
    Symbol.asyncIterator in inputs ? inputs[Symbol.asyncIterator]() : inputs[Symbol.iterator]();
  const start = performance.now();
  let lastTurn = start;
  let done = 0;
  function isWorthSharing(): boolean {
    const spent = performance.now() - start;
    const left = Array.isArray(inputs) ? inputs.length - done : Infinity;
    return jobs > 1 && spent > INLINE_MS && (spent / done) * left > WORTH_SHARING_MS;
  }
  try {
    for (let next = await source.next(); !next.done; next = await source.next()) {
      if (costly || isWorthSharing()) {
        return yield* runInWorkers(task, next.value, source, { ...options, jobs });
      }
      yield await task.run(next.value, context as Context);
      done++;
      if (performance.now() - lastTurn < BATCH_MS) continue;
      // Signals, timers and the death of the launcher are heard only between turns of the event loop.
      await setImmediate();
      lastTurn = performance.now();
    }
  } finally {
    await source.return?.();
  }
}

interface Batch<Input, Output> {
  readonly inputs: Input[];
  isSent?: boolean;
  result?: BatchResult<Output>;
}

async function* runInWorkers<Input, Output, Context>(
  { module, name }: Task<Input, Output, Context>,
  first: Input,
  source: Iterator<Input> | AsyncIterator<Input>,
  { context, jobs, ordered = true }: RunOptions<Context> & { jobs: number },
): AsyncGenerator<Output> {
  const { Tinypool } = await import("tinypool");
  const pool = new Tinypool({
    filename: WORKER_URL,
    minThreads: 1,
    maxThreads: jobs,
    idleTimeout: 60_000,
    workerData: { context },
  });
  /** The batches whose outputs are still owed, in the order of their inputs. */
  const batches: Batch<Input, Output>[] = [{ inputs: [first] }];
  const running = new Set<Promise<void>>();
  let batchSize = 1;
  let isExhausted = false;

  async function takeBatch(): Promise<Batch<Input, Output> | undefined> {
    const waiting = batches.find((batch) => !batch.isSent);
    if (waiting || batches.length >= jobs * LOOK_AHEAD) return waiting;
    const inputs: Input[] = [];
    while (!isExhausted && inputs.length < batchSize) {
      const next = await source.next();
      if (next.done) isExhausted = true;
      else inputs.push(next.value);
    }
    if (inputs.length === 0) return undefined;
    const batch = { inputs };
    batches.push(batch);
    return batch;
  }

  async function send(batch: Batch<Input, Output>): Promise<void> {
    batch.isSent = true;
    const request: BatchRequest = { module, name, inputs: batch.inputs };
    const result: BatchResult<Output> = await pool
      .run(request)
      .catch((error: unknown) => ({ outputs: [], milliseconds: 0, failure: { error } }));
    batch.result = result;
    if (result.failure) return;
    const fitting = (result.outputs.length * BATCH_MS) / 2 / (result.milliseconds + 1);
    batchSize = Math.ceil(Math.min(fitting, MOST_BATCH_SIZE));
    // What the worker had no time for is shared out again.
    const rest: Batch<Input, Output>[] = [];
    const size = Math.max(batchSize, Math.ceil(batch.inputs.length / (4 * jobs)));
    for (let at = result.outputs.length; at < batch.inputs.length; at += size) {
      rest.push({ inputs: batch.inputs.slice(at, at + size) });
    }
    batches.splice(batches.indexOf(batch) + 1, 0, ...rest);
  }

  try {
    for (;;) {
      while (running.size < 2 * jobs) {
        const batch = await takeBatch();
        if (!batch) break;
        const sent: Promise<void> = send(batch).finally(() => running.delete(sent));
        running.add(sent);
      }
      if (batches.length === 0) return;
      const index = ordered ? 0 : batches.findIndex((batch) => batch.result);
      const result = batches[index]?.result;
      if (!result) {
        await Promise.race(running);
        continue;
      }
      batches.splice(index, 1);
      yield* result.outputs;
      const { failure } = result;
      if (failure) throw "message" in failure ? new InputError(failure.message) : failure.error;
    }
  } finally {
    await pool.destroy();
  }
}
