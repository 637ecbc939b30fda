import { showGroupWord } from "../engine/decision/groups/free-group.ts";
import { showBriefly } from "../engine/notation/brief.ts";
import type { Word } from "../engine/kernel/words/word.ts";
import type { InverseAnswer } from "../engine/structure/inverse/decide.ts";
import type { Injection, Shift } from "../engine/structure/inverse/models.ts";
import type { InversePresentation } from "../engine/structure/inverse/presentation.ts";
import type { Site } from "../engine/structure/inverse/stephen.ts";
import { explainUnknown } from "./word-problem.ts";
import { figure } from "./count.ts";

const MOST_IMAGES = 12;

/** Such as `Inv⟨a, b | a b a^-1 = 1⟩`. */
export function showInversePresentation({ generators, relator }: InversePresentation): string {
  return `Inv⟨${generators.join(", ")} | ${showGroupWord(relator, generators)} = 1⟩`;
}

/** The evidence, in a sentence or two. */
export function explainInverse(answer: InverseAnswer, { generators }: InversePresentation): string {
  if (answer.kind === "unknown") return explainUnknown(answer);
  const { evidence } = answer;
  const list = <T>(images: readonly T[], show: (image: T) => string): string =>
    images
      .slice(0, MOST_IMAGES)
      .map((image, i) => `${generators[i]} to ${show(image)}`)
      .join(", ") + (images.length > MOST_IMAGES ? ", and so on" : "");
  switch (evidence.kind) {
    case "stephen": {
      const [first, second] = evidence.sites;
      if (first.length + second.length === 0) return "The words have the same Munn tree.";
      return `The graph of the first word accepts the second ${after(first)}, and that of the second accepts the first ${after(second)}.`;
    }
    case "units":
      return `The graph of 1 shows ${after(evidence.sites)} that every letter here is a unit. By Magnus' method the words are equal in the group.`;
    case "closed-graph":
      return `The graph of the ${["first", "second"][evidence.word]} word closes ${after(evidence.sites)}, and does not accept the other.`;
    case "group":
      return "By Magnus' method the words are different in the maximal group image.";
    case "bicyclic": {
      const [x, y] = evidence.values.map(showShift);
      return `In the bicyclic monoid, where p p^-1 = 1, send ${list(evidence.images, showShift)}. The relator goes to 1, but the words go to ${x} and ${y}.`;
    }
    case "finite": {
      const [x, y] = evidence.values.map(showInjection);
      return `Let the letters send the points ${showInjection([...evidence.values[0].keys()])} as follows, with – for undefined: ${list(evidence.images, showInjection)}. The relator fixes every point, but the words give ${x} and ${y}.`;
    }
    case "prefix": {
      const [own, other] = evidence.word === 0 ? ["first", "second"] : ["second", "first"];
      const weights = `the weights that send ${list(evidence.weights, String)}`;
      const why =
        evidence.omitted === undefined
          ? `Only finitely many products have the right weight, for ${weights}.`
          : `For ${weights}, such a product would weigh at most 0, and no prefix of the relator weighs less. Those that weigh 0 lie in the subgroup without ${generators[evidence.omitted]}, which is free, and there their products can be recognised.`;
      return `In the maximal group image, the prefix of length ${evidence.length} of the ${own} word is not a prefix of the ${other} times a product of prefixes of the relator. ${why}`;
    }
    case "monoid": {
      const show = (word: Word): string => showBriefly(word, generators);
      const [x, y] = evidence.ends.map((end) => (end === null ? "nothing" : show(end)));
      return `The monoid ${show(evidence.lhs)} = ${show(evidence.rhs)} acts on itself by one-to-one maps, multiplying on the ${evidence.side}. The words take ${show(evidence.start)} to ${x} and to ${y}, which are different.`;
    }
  }
}

function after({ length }: readonly Site[]): string {
  return ["at once", "after 1 loop"][length] ?? `after ${figure(length)} loops`;
}

function showShift([i, j]: Shift): string {
  return showGroupWord([...Array(i).fill(-1), ...Array(j).fill(1)], ["p"]);
}

function showInjection(map: Injection): string {
  return map.map((point) => (point < 0 ? "–" : point + 1)).join(" ");
}
