import type { z } from "zod";
import { demand, Rejection } from "./rejection.ts";

/** What `schema` makes of untrusted input. */
export function parseUntrusted<T>(schema: z.ZodType<T>, value: unknown): z.ZodSafeParseResult<T> {
  try {
    return schema.safeParse(value);
  } catch (error) {
    // zod overflows the stack when it gathers some 100,000 faults.
    demand(!(error instanceof RangeError), "it is malformed in too many places to list");
    throw error;
  }
}

/** A certificate as `schema` reads it. Rejects other `versions`, or names a malformed field. */
export function readShape<T>(schema: z.ZodType<T>, versions: readonly number[], value: unknown): T {
  const parsed = parseUntrusted(schema, value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  demand(path[0] !== "version", `its version is not ${versions.join(" or ")}`);
  throw new Rejection(`${path.join(".") || "the certificate"} is malformed: ${message}`);
}
