/**
 * A whole number below `bound`: the FNV-1a hash of `text`, mixed by one round of Mulberry32. It names
 * store files, shards and addresses, so it must never change.
 */
export function stableHash(text: string, bound: number): number {
  let state = 0x811c9dc5;
  for (const character of text) state = Math.imul(state ^ character.charCodeAt(0), 0x01000193);
  state = (state + 0x6d2b79f5) | 0;
  let bits = Math.imul(state ^ (state >>> 15), state | 1);
  bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
  return Math.floor((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * bound);
}
