import { InputError } from "../engine/kernel/words/input-error.ts";
import { explainFileError } from "./file-error.ts";
import type { Task } from "./task.ts";

/** This module, as source or compiled. */
export const WORKER_URL = import.meta.url;

/** How long a worker goes on with a batch before it hands back the rest. */
export const BATCH_MS = 100;

export interface BatchRequest {
  readonly module: string;
  readonly name: string;
  readonly inputs: readonly unknown[];
}

/** The outputs of the first few inputs and, if the next one threw, what it threw. */
export interface BatchResult<Output> {
  readonly outputs: Output[];
  readonly milliseconds: number;
  /** An `InputError` would lose its class between threads, and a system error its code, so the message travels instead. */
  readonly failure?: { message: string } | { error: unknown };
}

/** What a worker thread does with a batch. */
export default async function runBatch(request: BatchRequest): Promise<BatchResult<unknown>> {
  const task: Task<unknown, unknown, unknown> = (await import(/* @vite-ignore */ request.module))[
    request.name
  ];
  const { context } = process.__tinypool_state__.workerData;
  const start = performance.now();
  const outputs: unknown[] = [];
  let failure;
  try {
    for (const input of request.inputs) {
      outputs.push(await task.run(input, context));
      if (performance.now() - start > BATCH_MS) break;
    }
  } catch (thrown) {
    const error = explainFileError(thrown);
    failure = error instanceof InputError ? { message: error.message } : { error };
  }
  return { outputs, milliseconds: performance.now() - start, failure };
}
