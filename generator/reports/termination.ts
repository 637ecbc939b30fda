import type { TerminationCertificate } from "../engine/kernel/certificate/termination/certificate.ts";
import { advance } from "../engine/kernel/certificate/termination/check.ts";
import {
  checkLoop,
  wordsOfLoop,
  type Loop,
} from "../engine/kernel/certificate/termination/loop.ts";
import { targetsOf, type Problem } from "../engine/kernel/certificate/termination/problem.ts";
import { Budget } from "../engine/kernel/budget.ts";
import type { StepOf, TerminationStep } from "../engine/kernel/certificate/termination/proof.ts";
import { LEFT_END, RIGHT_END, tile } from "../engine/kernel/certificate/termination/tiling.ts";
import { summariseWindows } from "../engine/kernel/certificate/windows.ts";
import type { RewritingSystem, Rule } from "../engine/kernel/rewriting/system.ts";
import { letterAt, type Word } from "../engine/kernel/words/word.ts";
import { spell } from "../formats/tpdb/symbol-names.ts";
import { counted } from "./count.ts";

/** A step of a proof in plain text: what it says, and lines of data in a fixed-width font. */
export interface Paragraph {
  readonly summary: string;
  readonly detail?: readonly string[];
}

const MOST_LINES = 60;
const MOST_LINE_LENGTH = 400;

/** A checked certificate as a readable proof. Long lists are cut short. */
export function describeCertificate({ system, proof }: TerminationCertificate): Paragraph[] {
  const { symbols, rules } = system;
  const opening = {
    summary: `The system has ${counted(rules.length, "rule")}.`,
    detail: ruleLines(rules, symbols),
  };
  const paragraphs: Paragraph[] = [opening];
  if (proof.kind === "loop") paragraphs.push(describeLoop(system, proof));
  else if (proof.kind === "steps") paragraphs.push(...describeSteps(system, proof.steps));
  else {
    const { refinements, rankings } = summariseWindows(proof);
    const names = ["a", "b"].map((x) => symbols[letterOfSide(rules, proof.letters, x)]);
    const relation = [proof.lhs, proof.rhs].map((side) => show(side, names)).join(" = ");
    paragraphs.push(
      {
        summary: `It is Adian's system for the relation ${relation}, so it terminates if Adian's algorithm stops on every input (Cirpons, Mitchell and Smith).`,
      },
      {
        summary: `An endless run of the algorithm would stay in a finite graph of windows on its two stacks. After ${counted(refinements, "refinement")} and ${counted(rankings, "ranking")} by weights, no cycle of that graph is left for it.`,
      },
    );
  }
  return paragraphs.map(({ summary, detail = [] }) => ({ summary, detail: shortened(detail) }));
}

/** A letter that occurs in `rules` and is renamed `image`. */
function letterOfSide(rules: readonly Rule[], letters: Word, image: Word): number {
  const occurring = Array.from(rules.flat().join(""), (x) => letterAt(x));
  return occurring.find((x) => letters[x] === image) ?? 0;
}

function show(word: Word, names: readonly string[]): string {
  return spell(word.slice(0, MOST_LINE_LENGTH), names).join(" ") || "ε";
}

function ruleLines(rules: readonly Rule[], names: readonly string[]): string[] {
  return rules.map(([lhs, rhs]) => `${show(lhs, names)} → ${show(rhs, names)}`);
}

function shortened(lines: readonly string[]): string[] {
  const half = MOST_LINES / 2;
  const gap = `… ${counted(lines.length - MOST_LINES, "more line")} …`;
  const kept =
    lines.length > MOST_LINES ? [...lines.slice(0, half), gap, ...lines.slice(-half)] : lines;
  return kept.map((line) =>
    line.length > MOST_LINE_LENGTH ? `${line.slice(0, MOST_LINE_LENGTH)}…` : line,
  );
}

function describeLoop({ symbols, rules }: RewritingSystem, loop: Loop): Paragraph {
  const bracket = (word: Word, at: number, length: number): string => {
    const [before, after] = [word.slice(0, at), word.slice(at + length)];
    const inside = `[${show(word.slice(at, at + length), symbols)}]`;
    return [before && show(before, symbols), inside, after && show(after, symbols)]
      .join(" ")
      .trim();
  };
  const words = [loop.start, ...wordsOfLoop(rules, loop)];
  const lines = loop.steps.map(([rule, at], i) => bracket(words[i], at, rules[rule][0].length));
  const [before] = checkLoop(rules, loop);
  lines.push(bracket(words[words.length - 1], before.length, loop.start.length));
  return {
    summary: `In ${counted(loop.steps.length, "step")}, the word ${show(loop.start, symbols)} rewrites to a word that contains it, and this can be repeated for ever. Brackets mark what is rewritten, and in the last line the first word.`,
    detail: lines.map((line, i) => `${i === 0 ? " " : "→"} ${line}`),
  };
}

function describeSteps(system: RewritingSystem, steps: readonly TerminationStep[]): Paragraph[] {
  let problem: Problem = { size: system.symbols.length, rules: system.rules };
  let names = system.symbols;
  const paragraphs = steps.map((step) => {
    const before = problem;
    // The automaton of match-bounds is costly, and is not shown.
    problem =
      step.kind === "match-bounds"
        ? { ...problem, rules: [] }
        : advance(problem, step, new Budget({ steps: Infinity }));
    names = namesAfter(step, before, names);
    return describeStep(step, before, problem, names);
  });
  return [...paragraphs, { summary: "Nothing is left, so the system terminates." }];
}

function namesAfter(
  step: TerminationStep,
  { rules }: Problem,
  names: readonly string[],
): readonly string[] {
  if (step.kind === "dependency-pairs") return [...names, ...names.map((name) => `${name}♯`)];
  if (step.kind !== "tiling") return names;
  const nameOf = (x: string): string =>
    x === LEFT_END ? "◁" : x === RIGHT_END ? "▷" : names[letterAt(x)];
  const { tiles } = tile(rules, step.width, new Budget({ steps: Infinity }));
  return tiles.map((text) => `[${Array.from(text, nameOf).join(" ").slice(0, MOST_LINE_LENGTH)}]`);
}

function describeStep(
  step: TerminationStep,
  before: Problem,
  after: Problem,
  names: readonly string[],
): Paragraph {
  switch (step.kind) {
    case "reversal":
      return { summary: "Read every rule backwards.", detail: ruleLines(after.rules, names) };
    case "inlining": {
      const [x, image] = before.rules[step.rule].map((side) => show(side, names));
      return {
        summary: `Write ${image} for ${x} everywhere, and drop the rule that does so.`,
      };
    }
    case "tiling":
      return {
        summary: `Right sides of forward closures, with their ends marked, have at most ${counted(after.size, "factor")} of length ${step.width}. Take those tiles as letters, which gives ${counted(after.rules.length, "rule")}.`,
        detail: ruleLines(after.rules, names),
      };
    case "dependency-pairs": {
      const components = after.components ?? [];
      return {
        summary: `Pass to dependency pairs. Those that lie on cycles of the dependency graph form ${counted(components.length, "component")}.`,
        detail: components.flatMap((pairs, i) => [
          ...(i > 0 ? [""] : []),
          ...ruleLines(pairs, names),
        ]),
      };
    }
    case "weights":
      return {
        summary: `Weigh letters as follows, and any others 0. ${removal(before, after)}`,
        detail: [
          ...step.weights.map(([x, weight]) => `${names[x]}: ${weight}`),
          ...removedLines(before, after, names),
        ],
      };
    case "matrices":
      return {
        summary: `Interpret letters as these matrices over the ${step.semiring === "arctic" ? "arctic (max, plus) semiring" : "natural numbers"}. ${removal(before, after)}`,
        detail: [
          ...step.matrices.flatMap((entries, x) => matrixLine(names[x], entries, step.dimension)),
          ...removedLines(before, after, names),
        ],
      };
    case "order":
      return describeOrder(step, names);
    case "match-bounds":
      return {
        summary: `Give each new letter a height one more than the lowest letter that it replaces. A finite automaton shows that no height exceeds ${step.bound} in derivations from ${step.start === "all-words" ? "any word" : "the right sides of forward closures"}: the rules are match-bounded.`,
      };
  }
}

function removal(before: Problem, after: Problem): string {
  if (!before.components) {
    const removed = before.rules.length - after.rules.length;
    return `No rule grows. Remove the ${counted(removed, "rule")} that ${removed === 1 ? "falls" : "fall"}, which leaves ${after.rules.length}.`;
  }
  const others = before.components.slice(1).flat().length;
  const left = (after.components?.flat().length ?? 0) - others;
  return `No rule grows, nor any pair in the first component, which has ${targetsOf(before).length}. Remove the pairs that fall, and then those on no cycle, which leaves ${left}.`;
}

/** The rules that a step removes, or the pairs that fall or are left on no cycle. */
function removedLines(before: Problem, after: Problem, names: readonly string[]): string[] {
  const left = new Set((before.components ? after.components?.flat() : after.rules)?.map(String));
  const removed = targetsOf(before).filter((rule) => !left.has(String(rule)));
  return ruleLines(removed, names).map((line) => `Removed: ${line}`);
}

function matrixLine(
  name: string,
  entries: readonly (number | null)[],
  dimension: number,
): string[] {
  if (entries.length === 0) return [];
  const rows = Array.from({ length: dimension }, (_, i) =>
    entries
      .slice(i * dimension, (i + 1) * dimension)
      .map((entry) => entry ?? "−∞")
      .join(" "),
  );
  return [`${name}: (${rows.join(" | ")})`];
}

function describeOrder(
  { levels, weights, reversed }: StepOf<"order">,
  names: readonly string[],
): Paragraph {
  const isPathOrder = levels.every((level) => level.length === 1);
  const kind = levels.length === 1 ? "shortlex" : isPathOrder ? "recursive path" : "wreath";
  const nameOf = (x: Word): string =>
    names[letterAt(x)] + (weights ? ` (${weights[letterAt(x)]})` : "");
  return {
    summary: `Every rule decreases in the ${weights ? "weighted " : ""}${kind} order with this precedence, comparing from the ${reversed ? "right" : "left"}.`,
    detail: [
      levels
        .map((level) => Array.from(level, nameOf).join(" < "))
        .join(isPathOrder ? " < " : " ≪ "),
    ],
  };
}

/** What `monoids terminate` prints: the answer on the first line, then the proof. */
export function showAnswer(answer: string, paragraphs: readonly Paragraph[]): string {
  const blocks = paragraphs.map(({ summary, detail = [] }) =>
    [summary, ...detail.map((line) => `    ${line}`.trimEnd())].join("\n"),
  );
  return [answer, ...blocks].join("\n\n");
}
