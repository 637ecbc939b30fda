import { stagesOf } from "../engine/kernel/reductions/stages.ts";
import { canonicalForm } from "../engine/kernel/words/label.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { commonPrefixLength, commonSuffixLength, type Word } from "../engine/kernel/words/word.ts";

const MOST_OF_A_KIND = 3;
const LONGEST_RELATION = 60;

/** Monoids that stand in one relation to a page's own. */
export interface Related {
  readonly title: string;
  readonly labels: readonly string[];
}

/** What a short presentation reduces to, a quotient of it, and its nearest neighbours. */
export function relatedMonoids(presentation: Presentation): Related[] {
  const { lhs, rhs } = presentation;
  if (lhs.length + rhs.length > LONGEST_RELATION) return [];
  const kinds: Record<string, Presentation[]> = {
    "Reduces to": Array.from(stagesOf(presentation), (stage) => stage.presentation),
    "Common ends cancelled": [cancelled(presentation)],
    "One letter shorter": [
      ...deletions(lhs).map((side) => ({ ...presentation, lhs: side })),
      ...deletions(rhs).map((side) => ({ ...presentation, rhs: side })),
    ],
  };
  const seen = new Set([canonicalForm(presentation).label]);
  return Object.entries(kinds).flatMap(([title, monoids]) => {
    const labels: string[] = [];
    for (const monoid of monoids) {
      if (labels.length === MOST_OF_A_KIND) break;
      const { label } = canonicalForm(monoid);
      if (!seen.has(label) && monoid.lhs !== monoid.rhs) labels.push(label);
      seen.add(label);
    }
    return labels.length > 0 ? [{ title, labels }] : [];
  });
}

/** The relation without the common prefix and suffix of its sides: a quotient of the monoid. */
function cancelled({ generators, lhs, rhs }: Presentation): Presentation {
  const [left, right] = [lhs, rhs].map((side) => side.slice(commonPrefixLength(lhs, rhs)));
  const end = commonSuffixLength(left, right);
  return {
    generators,
    lhs: left.slice(0, left.length - end),
    rhs: right.slice(0, right.length - end),
  };
}

/** `word` without one of its inner letters, so that it keeps its shape. */
function deletions(word: Word): Word[] {
  return Array.from(word.slice(2), (_, i) => word.slice(0, i + 1) + word.slice(i + 2));
}
