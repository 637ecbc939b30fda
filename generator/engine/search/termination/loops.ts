import { checkLoop, wordsOfLoop, type Loop } from "../../kernel/certificate/termination/loop.ts";
import { reverseRules, type Rule } from "../../kernel/rewriting/system.ts";
import { reverse, type Word } from "../../kernel/words/word.ts";
import { findLoopInRuns } from "./random-runs.ts";
import { findLoopInWalks } from "./walks.ts";

type Step = Loop["steps"][number];

const MAX_ROTATED_STEPS = 400;
const MAX_CLOSURES = 500_000;

/** Seeks a loop in about `steps` steps, of which 10,000 take about a millisecond. */
export function findLoop(rules: readonly Rule[], steps: number): Loop | undefined {
  const empty = rules.findIndex(([lhs]) => lhs === "");
  if (empty >= 0) return { kind: "loop", start: "", steps: [[empty, 0]] };
  if (rules.length === 0) return undefined;
  const oneWay = (system: readonly Rule[]): Loop | undefined =>
    findLoopingClosure(system, steps / 3) ??
    findLongLoop(system, steps / 6) ??
    findLoopInWalks(system, steps / 10);
  const mirrored = reverseRules(rules);
  const loop = oneWay(rules);
  if (loop) return loop;
  const reflection = oneWay(mirrored);
  return reflection && reflect(mirrored, reflection);
}

/** The mirror image of a loop of `rules`. */
function reflect(rules: readonly Rule[], { start, steps }: Loop): Loop {
  let length = start.length;
  const reflected = steps.map(([rule, at]): Step => {
    const [lhs, rhs] = rules[rule];
    const after = length - at - lhs.length;
    length += rhs.length - lhs.length;
    return [rule, after];
  });
  return { kind: "loop", start: reverse(start), steps: reflected };
}

/** Seeks a loop by random runs alone, which suits Adian's systems. No left side may be empty. */
export function findLongLoop(rules: readonly Rule[], steps: number): Loop | undefined {
  const loop = findLoopInRuns(rules, steps);
  return loop && loop.steps.length <= MAX_ROTATED_STEPS ? shortestRotation(rules, loop) : loop;
}

/** The same loop, entered at the step from which one round of it touches the fewest letters. */
function shortestRotation(rules: readonly Rule[], loop: Loop): Loop {
  const period = loop.steps.length;
  const shift = checkLoop(rules, loop)[0].length;
  const steps = [...loop.steps, ...loop.steps.map(([rule, at]): Step => [rule, at + shift])];
  const words = [loop.start, ...wordsOfLoop(rules, { ...loop, steps })];
  const after = steps.map(([rule, at], i) => words[i].length - at - rules[rule][0].length);
  let best = loop;
  for (let i = 1; i < period; i++) {
    const round = steps.slice(i, i + period);
    const left = Math.min(...round.map(([, at]) => at));
    const right = Math.min(...after.slice(i, i + period));
    const [start, end] = [words[i], words[i + period]].map((w) => w.slice(left, w.length - right));
    if (start.length >= best.start.length || !end.includes(start)) continue;
    best = { kind: "loop", start, steps: round.map(([rule, at]) => [rule, at - left]) };
  }
  return best;
}

/** A forward closure: a derivation from `start` to `end` that needs every letter of `start`. */
interface Closure {
  readonly start: Word;
  readonly end: Word;
  readonly step: Step;
  readonly parent?: Closure;
}

/**
 * Goes through the forward closures, shortest first. A system that has a loop has one among them
 * (Geser and Zantema).
 */
function findLoopingClosure(rules: readonly Rule[], steps: number): Loop | undefined {
  const byFirstLetter = new Map<Word, number[]>();
  for (const [index, [lhs]] of rules.entries()) {
    if (!byFirstLetter.get(lhs[0])?.push(index)) byFirstLetter.set(lhs[0], [index]);
  }
  const seen = new Set<string>();
  const byLength: Closure[][] = [];
  let shortest = 0;
  let looping: Closure | undefined;
  const add = (closure: Closure): void => {
    const { start, end } = closure;
    const key = `${start} ${end}`;
    steps -= 10 + key.length / 2;
    if (seen.has(key)) return;
    seen.add(key);
    if (end.includes(start)) looping ??= closure;
    (byLength[key.length] ??= []).push(closure);
    shortest = Math.min(shortest, key.length);
  };

  rules.forEach(([start, end], rule) => add({ start, end, step: [rule, 0] }));
  while (!looping && steps > 0 && shortest < byLength.length && seen.size < MAX_CLOSURES) {
    const parent = byLength[shortest]?.pop();
    if (!parent) {
      shortest++;
      continue;
    }
    const { start, end } = parent;
    for (let at = 0; at < end.length && steps > 0; at++) {
      for (const rule of byFirstLetter.get(end[at]) ?? []) {
        const [lhs, rhs] = rules[rule];
        const overlap = end.slice(at, at + lhs.length);
        steps--;
        if (!lhs.startsWith(overlap)) continue;
        add({
          start: start + lhs.slice(overlap.length),
          end: end.slice(0, at) + rhs + end.slice(at + lhs.length),
          step: [rule, at],
          parent,
        });
      }
    }
  }
  return looping && loopOf(looping);
}

function loopOf(closure: Closure): Loop {
  const steps = [];
  for (let link: Closure | undefined = closure; link; link = link.parent) steps.push(link.step);
  return { kind: "loop", start: closure.start, steps: steps.reverse() };
}
