import { completeSystemSchema } from "../engine/kernel/certificate/complete-system.ts";
import { Precedents } from "../engine/search/completion/borrowing.ts";
import { openStore } from "./directory.ts";

let last: { key: string; precedents: Precedents } | undefined;

/** The precedents in `stores`. They take seconds to read, so a thread does it once in a round. */
export function precedentsIn(stores: readonly string[], round: number): Precedents {
  const key = JSON.stringify([stores, round]);
  if (last?.key === key) return last.precedents;
  const precedents = new Precedents();
  for (const store of stores) {
    for (const entry of openStore(store).entries()) {
      if (entry.kind !== "certificate" || entry.certificate.reductions.length > 0) continue;
      const { presentation, criterion } = entry.certificate;
      const system = completeSystemSchema.safeParse(criterion).data;
      if (system) precedents.add(presentation.generators.length, system);
    }
  }
  last = { key, precedents };
  return precedents;
}
