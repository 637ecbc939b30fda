import { setTimeout } from "node:timers/promises";
import { threadId } from "node:worker_threads";
import { InputError } from "../../generator/engine/kernel/words/input-error.ts";
import { defineTask } from "../../generator/runtime/pool.ts";

export const echo = defineTask(
  import.meta.url,
  "echo",
  async (n, { slow = [], bad, broken } = {}) => {
    if (slow.includes(n)) await setTimeout(350);
    if (n === bad) throw new InputError(`${n} is bad`);
    if (n === broken) throw new RangeError(`${n} is broken`);
    return { n, threadId };
  },
);
