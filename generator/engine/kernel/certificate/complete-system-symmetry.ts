import { sidesOf } from "../rewriting/derivation.ts";
import type { Rule } from "../rewriting/system.ts";
import { reduce, type Reduction } from "../reductions/reduction.ts";
import { canonicalForm, type Symmetry } from "../words/label.ts";
import { usedLetters, type Presentation } from "../words/presentation.ts";
import { alphabet, letter, letterAt, reverse, substitute, type Word } from "../words/word.ts";
import { definingEquations, readLemmas, writeLemmas } from "./complete-system-lemmas.ts";
import type { CompleteSystem } from "./complete-system.ts";
import type { Certificate } from "./format.ts";

/**
 * Carries a checked system for `source` to `target`, whose relation it becomes when letter `i` is
 * renamed `letters[i]`, and words and sides are turned round as `symmetry` says. The generators of
 * `target` that `letters` misses are free.
 */
export function carrySystem(
  source: Presentation,
  system: CompleteSystem,
  target: Presentation,
  { letters, reversed, swapped }: Symmetry,
): CompleteSystem {
  const all = alphabet(target.generators.length + system.definitions.length);
  const images = letters + all.slice(target.generators.length).join("");
  const preimages = all.map((x) => images.indexOf(x));
  const carry = (word: Word): Word => substitute(reversed ? reverse(word) : word, images);

  const defining = definingEquations(source, system.definitions);
  const old = readLemmas(defining, system.lemmas);
  const equations = [...defining, ...old.map(({ start, end }): Rule => [start, end])];
  const lemmas = old.map(({ start, end, steps }) => {
    let length = start.length;
    const carried = steps.map((step) => {
      const [from, to] = sidesOf(equations, step) ?? ["", ""];
      const position = reversed ? length - step.position - from.length : step.position;
      length += to.length - from.length;
      return { ...step, position, forward: step.forward !== (swapped && step.rule === 0) };
    });
    return { start: carry(start), end: carry(end), steps: carried };
  });

  const definitions = system.definitions.map(carry);
  const result: CompleteSystem = {
    kind: "complete-system",
    definitions,
    rules: system.rules.map(([left, right]) => [carry(left), carry(right)]),
    lemmas: writeLemmas(definingEquations(target, definitions), lemmas),
  };
  const { order, termination } = system;
  if (order) {
    const [lowest = "", ...higher] = order.levels.map((level) => substitute(level, images));
    const free = all.filter((_, i) => preimages[i] < 0).join("");
    result.order = { levels: [lowest + free, ...higher] };
    if (order.weights) result.order.weights = preimages.map((i) => order.weights?.[i] ?? 1);
    if (reversed !== (order.reversed ?? false)) result.order.reversed = true;
  }
  if (termination) {
    result.termination = {
      letters: preimages.map((i) => termination.letters[i] ?? letter(0)).join(""),
      reversed: reversed !== termination.reversed,
      proof: termination.proof,
    };
  }
  return result;
}

/** A system for the presentation that the label of `presentation` spells, in its own letters. */
export function systemFromCanonical(
  presentation: Presentation,
  system: CompleteSystem,
): CompleteSystem {
  const { presentation: canonical, symmetry } = canonicalForm(presentation);
  const back = { ...symmetry, letters: inverse(symmetry.letters) };
  return carrySystem(canonical, system, presentation, back);
}

/** The complete system of a checked certificate, for the presentation that it starts from. */
export function completeSystemIn(certificate: Certificate): CompleteSystem | undefined {
  const { presentation, reductions, criterion } = certificate;
  if (criterion.kind !== "complete-system") return undefined;
  if (reductions.length === 0) return criterion;
  let stage = presentation;
  let back = {
    letters: alphabet(stage.generators.length).join(""),
    reversed: false,
    swapped: false,
  };
  for (const reduction of reductions) {
    const [next, step] = [reduce(stage, reduction), undo(stage, reduction)];
    if (!next || !step) return undefined;
    stage = next;
    back = {
      letters: substitute(step.letters, back.letters),
      reversed: step.reversed !== back.reversed,
      swapped: step.swapped !== back.swapped,
    };
  }
  return carrySystem(stage, criterion, presentation, back);
}

/** The way back to `presentation`, from a reduction that keeps its words. */
function undo(presentation: Presentation, reduction: Reduction): Symmetry | undefined {
  const same = { reversed: false, swapped: false };
  switch (reduction.kind) {
    case "reversal":
      return {
        ...same,
        reversed: true,
        letters: alphabet(presentation.generators.length).join(""),
      };
    case "renaming":
      return { ...same, swapped: reduction.swapped, letters: inverse(reduction.letters) };
    case "unused-generators":
      return { ...same, letters: usedLetters(presentation).map(letter).join("") };
    default:
      return undefined;
  }
}

function inverse(permutation: Word): Word {
  const images: Word[] = [];
  for (let i = 0; i < permutation.length; i++) images[letterAt(permutation, i)] = letter(i);
  return images.join("");
}
