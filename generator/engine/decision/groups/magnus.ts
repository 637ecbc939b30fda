import { Exhausted, type Budget } from "../../kernel/budget.ts";
import { addCell, carryCells, noCells, type Cells } from "./cells.ts";
import { dehnReducer } from "./dehn.ts";
import {
  cyclicallyReduce,
  freelyReduce,
  inverse,
  mentions,
  pushReduced,
  tally,
  type Cell,
  type GroupWord,
} from "./free-group.ts";
import { membershipBySplitting } from "./hnn-extension.ts";
import { applyMove, shorteningMove } from "./nielsen.ts";
import { membershipByRoot } from "./root-extension.ts";
import { rarest, type Induction, type Membership } from "./subgroup.ts";

/** The induction is a recursion, and must stay within the call stack. */
const MAX_DEPTH = 500;
/** Each Nielsen move is one more pass over every word. */
const MAX_MOVES = 32;

/** A one-relator group on any number of generators. Both methods may throw `Exhausted`. */
export interface OneRelatorGroup {
  isTrivial(word: GroupWord, budget: Budget): boolean;
  /** If `word` is trivial, conjugates of the relator whose product it is in the free group. */
  cellsOf(word: GroupWord, budget: Budget): readonly Cell[] | undefined;
}

/** Magnus' solution of the word problem. It keeps the part of the hierarchy that it has visited. */
export function oneRelatorGroup(relator: GroupWord): OneRelatorGroup {
  const isTrivial = triviality(relator, 0);
  return {
    isTrivial: (word, budget) => isTrivial(word, budget),
    cellsOf(word, budget) {
      const cells = noCells();
      return isTrivial(word, budget, cells) ? cells.list : undefined;
    },
  };
}

type Triviality = (word: GroupWord, budget: Budget, cells?: Cells) => boolean;

/** The induction is costly, so first Dehn shortens the word and Nielsen the relator. */
function triviality(relator: GroupWord, moves: number): Triviality {
  const { shell, core } = cyclicallyReduce(relator);
  if (core.length === 0) return (word) => freelyReduce(word).length === 0;
  const shorten = dehnReducer(core);
  let finish: Triviality | undefined;
  return (word, budget, cells) => {
    const given = cyclicallyReduce(word);
    const inner = cells && noCells();
    const rest = shorten(given.core, budget, inner);
    if (rest.length > 0) {
      finish ??= afterMove(core, moves) ?? byInduction(core);
      if (!finish(rest, budget, inner)) return false;
    }
    carryCells(inner, cells, budget, (g) => freelyReduce(given.shell, g, inverse(shell)));
    return true;
  };
}

function afterMove(relator: GroupWord, moves: number): Triviality | undefined {
  const move = moves < MAX_MOVES ? shorteningMove(relator) : undefined;
  if (!move) return undefined;
  const isTrivial = triviality(applyMove(move, relator), moves + 1);
  return (word, budget, cells) => {
    const inner = cells && noCells();
    budget.spend(4 * word.length);
    budget.hold(2 * word.length);
    if (!isTrivial(applyMove(move, word), budget, inner)) return false;
    carryCells(inner, cells, budget, (g) => applyMove({ x: move.x, y: -move.y }, g));
    return true;
  };
}

function byInduction(relator: GroupWord): Triviality {
  const express = magnusSubgroup(relator, rarest(tally(relator)));
  return (word, budget, cells) => express(word, budget, cells)?.length === 0;
}

/** The test is built when first needed: most of a hierarchy is never visited. */
export function magnusSubgroup(
  relator: GroupWord,
  omitted: number,
  stable?: number,
  depth = 0,
): Membership {
  let built: { undoShell: GroupWord; test: Membership } | undefined;
  return (word, budget, cells) => {
    budget.spend(8 + word.length);
    if (!mentions(word, omitted)) return word;
    if (!built) {
      if (depth > MAX_DEPTH) throw new Exhausted("depth", MAX_DEPTH);
      budget.spend(4 * relator.length);
      const { shell, core } = cyclicallyReduce(relator);
      const induction: Induction = (...next) =>
        magnusSubgroup(next[0], next[1], next[2], depth + 1);
      built = {
        undoShell: inverse(shell),
        test: chooseCase(core, omitted, stable, induction, budget),
      };
    }
    const { undoShell, test } = built;
    if (!cells || undoShell.length === 0) return test(word, budget, cells);
    const inner = noCells();
    const result = test(word, budget, inner);
    if (result) carryCells(inner, cells, budget, (g) => freelyReduce(g, undoShell));
    return result;
  };
}

function chooseCase(
  relator: GroupWord,
  omitted: number,
  stable: number | undefined,
  induction: Induction,
  budget: Budget,
): Membership {
  const counts = tally(relator);
  if (counts.get(omitted)?.occurrences === 1) return membershipBySolving(relator, omitted);
  if (counts.size === 1) {
    // A free product of a cyclic group and a free one, where Dehn's algorithm is complete.
    const shorten = dehnReducer(relator);
    return (word, budget, cells) => {
      const result = shorten(word, budget, cells);
      return mentions(result, omitted) ? undefined : result;
    };
  }
  const t = [stable ?? omitted, omitted, ...counts.keys()].find(
    (x) => counts.get(x)?.exponent === 0,
  );
  return t === undefined
    ? membershipByRoot(relator, omitted, induction, budget)
    : membershipBySplitting(relator, omitted, t, induction);
}

/** With a relator `A z B` that has no other `z`, the group is free, and `z` is `A⁻¹B⁻¹`. */
function membershipBySolving(relator: GroupWord, omitted: number): Membership {
  const place = relator.findIndex((x) => Math.abs(x) === omitted);
  const [before, z, after] = [relator.slice(0, place), relator[place], relator.slice(place + 1)];
  const solution = inverse([...after, ...before]);
  const forward = { image: solution, conjugator: inverse(before), sign: 1 };
  const backward = { image: inverse(solution), conjugator: after, sign: -1 };
  return (word, budget, cells) => {
    const result: number[] = [];
    for (const x of word) {
      if (Math.abs(x) !== omitted) {
        pushReduced(result, x);
        continue;
      }
      const { image, conjugator, sign } = x === z ? forward : backward;
      budget.spend(image.length);
      budget.hold(result.length + image.length);
      if (cells) addCell(cells, freelyReduce(result, conjugator), sign, budget);
      for (const y of image) pushReduced(result, y);
    }
    return result;
  };
}
