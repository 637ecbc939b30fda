import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";

const SAMPLE_MS = 100;
const TICKS_PER_SECOND = 100;

/**
 * Runs Node with `args`. Gives the wall time, the CPU time of the process and all its descendants
 * (Astro among them), and the peak of their summed resident memory. Needs Linux.
 */
export async function measure(args, options) {
  const start = performance.now();
  const child = spawn(process.execPath, args, { stdio: ["ignore", "ignore", "pipe"], ...options });
  const ticks = new Map();
  let megabytes = 0;
  const sampler = setInterval(() => {
    const tree = sample(child.pid);
    for (const { pid, used } of tree) ticks.set(pid, used);
    megabytes = Math.max(megabytes, sum(tree.map(({ kilobytes }) => kilobytes)) / 1024);
  }, SAMPLE_MS);
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${errors}`);
  const wall = (performance.now() - start) / 1000;
  return { wall, cpu: sum([...ticks.values()]) / TICKS_PER_SECOND, megabytes };
}

function sample(pid) {
  const read = (path) => readFileSync(`/proc/${pid}/${path}`, "utf8");
  try {
    const [user, system] = read("stat").split(") ").at(-1).split(" ").slice(11, 13).map(Number);
    const kilobytes = Number(/VmRSS:\s*(\d+)/.exec(read("status"))?.[1] ?? 0);
    return [{ pid, used: user + system, kilobytes }, ...childrenOf(pid).flatMap(sample)];
  } catch {
    return [];
  }
}

function childrenOf(pid) {
  return readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean);
}

function sum(numbers) {
  return numbers.reduce((total, number) => total + number, 0);
}
