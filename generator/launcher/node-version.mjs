/** The Nodes that can run the generator's sources and Astro, in words. */
export const RECENT_NODES = "Node 22 from 22.23.4 on, or Node 24 or later";

export function isRecentNode(version = process.versions.node) {
  const [major, minor, patch] = version.split(".").map(Number);
  return major >= 24 || (major === 22 && (minor > 23 || (minor === 23 && patch >= 4)));
}
