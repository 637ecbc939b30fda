import { procedureFor } from "../../decision/decider.ts";
import type { KnownMonoid } from "../../decision/elements.ts";
import { DEFAULT_LIMITS, withinSteps } from "../../kernel/budget.ts";
import { compareShortlex, reverse, type Word } from "../../kernel/words/word.ts";
import { graphEdge } from "../cancellation.ts";

/**
 * The word that is spelt by dividing again and again, by `preferred` whenever that divides. The
 * monoid is cancellative on that `side`, so it depends only on the element. There is none if the
 * monoid cancels on neither side, or if the divisions do not soon end.
 */
export function greedyWord(
  { presentation, certificate }: KnownMonoid,
  given: Word,
): { word: Word; side: "left" | "right"; preferred: Word } | undefined {
  const side = (["left", "right"] as const).find(
    (x) => new Set(graphEdge(presentation, x)).size > 1,
  );
  if (!side) return undefined;
  const turn = side === "left" ? (word: Word): Word => word : reverse;
  // To prefer the shorter side's letter is to shorten the word wherever that is possible.
  const [[preferred], [other]] = [presentation.lhs, presentation.rhs]
    .map(turn)
    .sort(compareShortlex);
  const { divide } = procedureFor(presentation, certificate);
  return withinSteps(
    Math.min(2_000_000 + 4 * given.length ** 2, DEFAULT_LIMITS.steps),
    (budget) => {
      let word = "";
      for (let rest = turn(given); rest !== ""; budget.spend(rest.length)) {
        const result = rest[0] === other ? divide(side, turn(rest), preferred, budget) : undefined;
        word += result?.kind === "divisible" ? preferred : rest[0];
        rest = result?.kind === "divisible" ? turn(result.quotient) : rest.slice(1);
      }
      return { word: turn(word), side, preferred };
    },
  );
}
