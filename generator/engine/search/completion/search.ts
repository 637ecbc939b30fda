import type { CompleteSystem } from "../../kernel/certificate/complete-system.ts";
import type { Presentation } from "../../kernel/words/presentation.ts";
import { explore } from "./explorer.ts";

/** About 12 ms. */
const FIRST_ROUND_STEPS = 600_000;

/** Most systems are found by the smallest runs, so large ones join in later rounds, and seldom. */
const SCALES = [1, 1, 1, 1, 1.5, 1, 1, 1, 1.5, 1, 1, 1, 2.5, 1, 1.5, 4];

/** One round of the search for a complete system: Knuth–Bendix completion and morphocompletion. */
export function searchCompletion(
  presentation: Presentation,
  round: number,
  seed: string,
): CompleteSystem | undefined {
  const budget = FIRST_ROUND_STEPS * 4 ** (round - 1);
  const scales = SCALES.slice(0, 4 * round);
  return explore(presentation, `${seed}/${round}`, (explorer) => {
    if (round === 1) explorer.tryPlainOrders();
    for (let i = 0; !explorer.hasSystem && explorer.steps < budget; i++) {
      explorer.climb(scales[i % scales.length], i % 3 < 2);
    }
    explorer.shrink(budget / 64);
  });
}
