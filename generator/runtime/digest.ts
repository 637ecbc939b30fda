import { createHash } from "node:crypto";

/** A short hash of files' contents and plain data. */
export function digest(...parts: unknown[]): string {
  const hash = createHash("sha256");
  for (const part of parts) {
    const data = part instanceof Uint8Array ? part : JSON.stringify(part ?? null);
    hash.update(`${data.length}:`).update(data);
  }
  return hash.digest("hex").slice(0, 20);
}
