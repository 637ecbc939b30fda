import { stableHash } from "./hash.ts";

/** Part `index` of a job that is split into `count` parts, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Whether `label` falls to `shard`. This depends on the label alone, and spreads labels evenly. */
export function isInShard(label: string, { index, count }: Shard): boolean {
  return stableHash(`shard/${label}`, count) === index - 1;
}
