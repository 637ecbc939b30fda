import { settle } from "../engine/decision/systems/own.ts";
import { storedSystem } from "../engine/decision/systems/stored.ts";
import { defineTask } from "../runtime/pool.ts";
import { spelledBy } from "../ranges/spelling.ts";
import { openStore, storedCertificates } from "./directory.ts";

/** Monoids are listed for having no known complete system up to this many letters in all. */
export const SYSTEMS_LENGTH = 10;

/** Whether the store holds a complete system under `label` itself, and the checker accepts it. */
export function hasStoredSystem(label: string, store?: string): boolean {
  const own = openStore(store).entry(label);
  return own?.kind === "certificate" && Boolean(storedSystem(spelledBy(label), own.certificate));
}

/** Whether the monoid's page would show a complete system. */
export async function hasKnownSystem(label: string, store?: string): Promise<boolean> {
  const stored = storedCertificates({ store }, () => undefined);
  const known = await settle(spelledBy(label), { ...stored, patience: "brief" });
  return known.completeSystem !== undefined;
}

export const lacksSystemTask = defineTask(
  import.meta.url,
  "lacksSystemTask",
  async (label: string, { store }: { store?: string }): Promise<string | undefined> =>
    (await hasKnownSystem(label, store)) ? undefined : label,
);
