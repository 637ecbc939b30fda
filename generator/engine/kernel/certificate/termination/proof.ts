import { z } from "zod";

/** With these limits a forged proof is rejected within a few seconds. */
export const TERMINATION_LIMITS = {
  steps: 10_000,
  letters: 50_000,
  pairs: 2_000,
  dimension: 16,
  levels: 500,
  tileWidth: 32,
  work: 15_000_000,
} as const;

const natural = z.int().nonnegative();

const stepSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.enum(["reversal", "dependency-pairs"]) }),
  z.strictObject({ kind: z.literal("inlining"), rule: natural }),
  z.strictObject({
    kind: z.literal("tiling"),
    width: z.int().min(2).max(TERMINATION_LIMITS.tileWidth),
  }),
  z.strictObject({
    kind: z.literal("weights"),
    /** The number of a letter and its weight. The other letters weigh 0. */
    weights: z.array(z.tuple([natural, natural])).max(TERMINATION_LIMITS.letters),
  }),
  z.strictObject({
    kind: z.literal("matrices"),
    semiring: z.enum(["natural", "arctic"]),
    dimension: z.int().min(1).max(TERMINATION_LIMITS.dimension),
    /** Each letter's matrix row by row, with `null` for −∞; empty if the letter does not occur. */
    matrices: z.array(z.array(natural.nullable())).max(TERMINATION_LIMITS.letters),
  }),
  z.strictObject({
    kind: z.literal("order"),
    levels: z.array(z.string()).max(TERMINATION_LIMITS.levels).readonly(),
    weights: z.array(z.int()).readonly().optional(),
    reversed: z.boolean().optional(),
  }),
  z.strictObject({
    kind: z.literal("match-bounds"),
    start: z.enum(["all-words", "forward-closures"]),
    bound: natural,
  }),
]);

export const terminationProofSchema = z.array(stepSchema).max(TERMINATION_LIMITS.steps);

/** Turns a termination problem into one whose termination implies it. */
export type TerminationStep = z.infer<typeof stepSchema>;

export type StepOf<Kind> = Extract<TerminationStep, { kind: Kind }>;

/** Steps after which nothing is left to prove. */
export type TerminationProof = TerminationStep[];
