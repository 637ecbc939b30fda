import { threadId } from "node:worker_threads";
import { describe, expect, test } from "vitest";
import { InputError } from "../../generator/engine/kernel/words/input-error.ts";
import { runTask } from "../../generator/runtime/pool.ts";
import { echo } from "./tasks.ts";

const upTo = (length) => Array.from({ length }, (_, n) => n);

describe("the pool", () => {
  test("starts no worker for a small job", async () => {
    expect(await Array.fromAsync(runTask(echo, [7], { jobs: 4 }))).toEqual([{ n: 7, threadId }]);
  });

  test("moves a long job to workers, and keeps its order around slow inputs", async () => {
    const context = { slow: [0, 3000, 3001, 7000] };
    const outputs = await Array.fromAsync(runTask(echo, upTo(10_000), { context, jobs: 2 }));
    expect(outputs.map(({ n }) => n)).toEqual(upTo(10_000));
    expect(outputs[0].threadId).toBe(threadId);
    expect(outputs.at(-1).threadId).not.toBe(threadId);
  });

  test("gives every output once when order does not matter", async () => {
    const options = { context: { slow: [1, 500] }, jobs: 2, costly: true, ordered: false };
    const outputs = await Array.fromAsync(runTask(echo, upTo(2000), options));
    expect(outputs.map(({ n }) => n).sort((m, n) => m - n)).toEqual(upTo(2000));
  });

  test("gives the outputs before a bad input, and then its error", async () => {
    const seen = [];
    const options = { context: { bad: 500, broken: 900 }, jobs: 2, costly: true };
    const error = await (async () => {
      for await (const { n } of runTask(echo, upTo(1000), options)) seen.push(n);
    })().catch((thrown) => thrown);
    expect(seen).toEqual(upTo(500));
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toBe("500 is bad");
  });

  test("passes on other errors as they are", async () => {
    const options = { context: { broken: 3 }, jobs: 1, costly: true };
    await expect(Array.fromAsync(runTask(echo, upTo(9), options))).rejects.toThrow(RangeError);
  });

  test("reads an endless source only as needed, and closes it", async () => {
    let isClosed = false;
    function* endless() {
      try {
        for (let n = 0; ; n++) yield n;
      } finally {
        isClosed = true;
      }
    }
    for await (const { n } of runTask(echo, endless(), { jobs: 1, costly: true }))
      if (n > 99) break;
    expect(isClosed).toBe(true);
  });
});
