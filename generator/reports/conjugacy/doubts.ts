import { showBriefly } from "../../engine/notation/brief.ts";
import { explainUnknown } from "../word-problem.ts";
import type { Unknown } from "../../engine/kernel/budget.ts";
import type { Presentation } from "../../engine/kernel/words/presentation.ts";
import type { Word } from "../../engine/kernel/words/word.ts";
import type { Finding, Forms, Obstacle } from "../../engine/structure/conjugacy/answer.ts";
import type { Separation } from "../../engine/structure/conjugacy/quotients.ts";
import { figure } from "../count.ts";

const LETTERS_SHOWN = 12;

/** What to call the witnesses x and y, so that they are not taken for generators. */
export function witnessNames({ generators }: Presentation): string[] {
  const isFree = (name: string): boolean => !generators.some((other) => other[0] === name);
  return (
    ["xy", "pq", "st", "gh", "ξη"].map((pair) => [...pair]).find((pair) => pair.every(isFree)) ?? [
      "x′",
      "y′",
    ]
  );
}

/** Why there is no yes, in plain sentences that call the words U and V. */
export function explainDoubt(
  finding: Exclude<Finding, { kind: "yes" }> | Unknown,
  presentation: Presentation,
): string {
  if (finding.kind === "unknown") return explainUnknown(finding);
  return explainObstacle(finding.obstacle, presentation, witnessNames(presentation));
}

function explainObstacle(obstacle: Obstacle, presentation: Presentation, names: string[]): string {
  switch (obstacle.kind) {
    case "letter-counts":
      return "No number of uses of the relation turns the letter counts of one word into those of the other.";
    case "free":
      return "The monoid is free, and neither word is a rotation of the other.";
    case "permutations":
    case "maps":
    case "finite-quotient":
      return explainSeparation(obstacle, presentation);
    case "equation": {
      const [x, y] = names;
      const equation =
        obstacle.unknown === "x" ? `${x} has U${x} = ${x}V` : `${y} has ${y}U = V${y}`;
      const outcome =
        obstacle.equations === 1
          ? "no other equation, and the empty word does not solve it"
          : `just ${figure(obstacle.equations)} equations, and the empty word solves none of them`;
      return `No ${equation}: cancelling and taking least common multiples lead to ${outcome}.`;
    }
    case "cyclic-forms":
      return `After cyclical completion the words have different cyclically irreducible forms, ${showForms(obstacle)}.`;
    case "stable": {
      const power = obstacle.power === 1 ? "" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[obstacle.power];
      return `Under a complete system U${power} and V${power} reduce cyclically to ${showForms(obstacle)}. All powers of these are irreducible. A conjugator disturbs only a bounded part of such a power, or at most absorbs those of one word, so the two would have to be rotations of one another.`;
    }
    case "divisors":
      return `Both words have finitely many ${obstacle.side} divisors, and all were tried.`;
    case "finite-class": {
      const word = showBriefly(obstacle.word, presentation.generators);
      return obstacle.size === 1
        ? `No other word equals ${word}, and none of its rotations equals the other word.`
        : `Exactly ${figure(obstacle.size)} words equal ${word}, and none of their rotations equals the other word.`;
    }
    case "special":
      return `In a special monoid conjugate words are transposed (Zhang), and these are not. ${explainObstacle(obstacle.obstacle, presentation, names)}`;
    case "not-conjugate":
      return "If they were, they would be conjugate.";
    case "compressed": {
      const { generators, lhs, rhs } = obstacle.presentation;
      const show = (word: Word): string => showBriefly(word, generators);
      const [u, v] = obstacle.words.map(show);
      return `With a new letter for each factor of length ${obstacle.k}, the relation becomes ${show(lhs)} = ${show(rhs)}, and the cyclic words become U = ${u} and V = ${v}, which would be conjugate too. ${explainObstacle(obstacle.obstacle, obstacle.presentation, names)}`;
    }
  }
}

function showForms({ symbols, definitions, forms }: Forms): string {
  const show = (word: Word): string => showBriefly(word, symbols);
  const used = definitions.filter(([symbol]) => forms.some((form) => form.includes(symbol)));
  const meanings = used.map((pair) => pair.map(show).join(" = ")).join(", ");
  return forms.map(show).join(" and ") + (meanings && `, where ${meanings}`);
}

function explainSeparation(separation: Separation, { generators }: Presentation): string {
  const { action } = separation;
  const list = (points: readonly number[]): string => points.map((point) => point + 1).join(" ");
  const maps = action.slice(0, LETTERS_SHOWN).map((row, i) => `${generators[i]} to ${list(row)}`);
  if (action.length > maps.length) maps.push("and so on");
  const setting = `Let the letters send the points ${list([...action[0].keys()])} as follows: ${maps.join(", ")}. The relation holds`;
  if (separation.kind === "finite-quotient") {
    return `${setting}, but U and V are not conjugate among the ${separation.size} maps that these generate.`;
  }
  const [first, second] = separation.cycles.map((lengths) => `(${lengths.join(", ")})`);
  return `${setting}, but the cycles of U have lengths ${first} and those of V have lengths ${second}.`;
}
