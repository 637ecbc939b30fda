/** Checks proofs in the SA certificate format of Cirpons, Mitchell and Smith. */
import { z } from "zod";
import { cheapCriteria } from "../../criteria/cheap.ts";
import { HYPOTHESES, type Theorem } from "../../criteria/hypotheses.ts";
import { isSmallOverlap } from "../../criteria/small-overlap.ts";
import { stagesOf } from "../../reductions/stages.ts";
import { checkConvergent } from "../complete-system.ts";
import { demand, Rejection } from "../rejection.ts";
import {
  isAlphabet,
  isSamePresentation,
  isSpeltIn,
  mapSides,
  numbered,
  oneRelation,
  read,
  readSaPresentation,
  type SaPresentation,
} from "./presentation.ts";
import { TRANSFORMATIONS } from "./transformations.ts";

/** `unchecked` means that every step but the last is right, and the last cannot be checked here. */
export type SaCheck =
  | { kind: "accepted"; presentation: string; criterion: string }
  | { kind: "unchecked"; presentation: string; reason: string }
  | { kind: "rejected"; reason: string };

/** Returns nothing if the criterion holds, or why it cannot be checked. */
type Criterion = (presentation: SaPresentation, args: unknown[]) => string | undefined;

const ARGS = "what follows the presentation";
const IN_CPF = "its termination proof is in CPF, which CeTA checks";

const CRITERIA: Record<string, Criterion> = {
  is_complete_rws({ letters, relations }, args) {
    const methods = z.enum(["lenlex", "cpf"]);
    const [method, ranking] = read(z.tuple([methods, z.string()]), args, ARGS);
    if (method === "cpf") return IN_CPF;
    demand(isAlphabet(ranking) && isSpeltIn(letters, ranking), "the order is not of its letters");
    const rules = mapSides(relations, (side) => numbered(side, letters));
    checkConvergent({ rules, order: { levels: [numbered(ranking, letters)] } }, letters.length, []);
    return undefined;
  },

  /** The cited theorem is about `bua = ava`. The format allows any relation in two letters. */
  equal_number_of_occurrences_of(presentation, args) {
    const [x] = read(z.tuple([z.enum(["a", "b"])]), args, ARGS);
    const given = oneRelation(presentation);
    const [[u, v]] = presentation.relations;
    demand(["ab", "ba"].includes(presentation.letters), "the generators must be a and b");
    demand(u.split(x).length === v.split(x).length, `the sides have different numbers of ${x}`);
    for (const stage of stagesOf(given)) {
      if (!cheapCriteria(stage.presentation).next().done) return undefined;
    }
    return "Oganesian's theorem is cited here only for relations bua = ava";
  },

  is_monogenic({ relations }, args) {
    read(z.tuple([]), args, ARGS);
    demand(new Set(relations.flat().join("")).size <= 1, "the relations use several letters");
    return undefined;
  },

  is_watier1: byTheorem("watier-1996"),
  is_special: byTheorem("special"),
  is_cycle_free: byTheorem("cycle-free"),
  is_c3_monoid: bySmallOverlap(3),
  is_c4_monoid: bySmallOverlap(4),
  is_complete_adian_rws: () => IN_CPF,
  recursive: () => "it rests on another entry of the St Andrews database",
};

/** Checks any value as a list of steps, each of which may begin with its number. */
export function checkSaProof(value: unknown): SaCheck {
  let place = "";
  try {
    const steps = read(z.array(z.array(z.unknown())).min(1), value, "the list of steps");
    let first: SaPresentation | undefined;
    let expected: SaPresentation | undefined;
    for (const [index, step] of steps.entries()) {
      place = `step ${index}: `;
      const [given, tuple, ...args] = typeof step[0] === "number" ? step.slice(1) : step;
      const name = read(z.string(), given, "its name");
      const presentation = readSaPresentation(tuple);
      first ??= presentation;
      demand(
        isSamePresentation(presentation, expected ?? first),
        "its presentation is not what the step before leads to",
      );
      if (Object.hasOwn(TRANSFORMATIONS, name)) {
        expected = TRANSFORMATIONS[name as keyof typeof TRANSFORMATIONS](presentation, args);
        continue;
      }
      demand(name !== "no_proof", "it says that there is no proof");
      demand(
        Object.hasOwn(CRITERIA, name),
        `no step is called ${JSON.stringify(name.slice(0, 40))}`,
      );
      demand(index === steps.length - 1, "a criterion must be the last step");
      const reason = CRITERIA[name](presentation, args);
      return reason === undefined
        ? { kind: "accepted", presentation: show(first), criterion: name }
        : { kind: "unchecked", presentation: show(first), reason };
    }
    throw new Rejection("the last step must be a criterion");
  } catch (error) {
    if (error instanceof Rejection) return { kind: "rejected", reason: place + error.message };
    throw error;
  }
}

function byTheorem(theorem: Theorem): Criterion {
  return (presentation, args) => {
    read(z.tuple([]), args, ARGS);
    demand(HYPOTHESES[theorem](oneRelation(presentation)), `${theorem} does not apply`);
    return undefined;
  };
}

/** The factorisations prove nothing, since fewer pieces might do, so the condition is recomputed. */
function bySmallOverlap(n: number): Criterion {
  return (presentation, args) => {
    const [factors] = read(z.tuple([z.array(z.array(z.string()))]), args, ARGS);
    demand(
      factors.map((pieces) => pieces.join("")).join(" ") ===
        presentation.relations.flat().join(" "),
      "the pieces do not make up the sides",
    );
    if (presentation.relations.length !== 1) return `C(${n}) is checked here only for one relation`;
    demand(isSmallOverlap(oneRelation(presentation), n), `the relation is not C(${n})`);
    return undefined;
  };
}

function show({ letters, relations }: SaPresentation): string {
  const equations = relations.map(([u, v]) => `${u || 1}=${v || 1}`);
  return `<${[...letters].join(",")}|${equations.join(",")}>`;
}
