import { z } from "zod";
import { THEOREMS } from "../criteria/hypotheses.ts";
import type { Reduction } from "../reductions/reduction.ts";
import { LIMITS } from "../words/limits.ts";
import type { Presentation } from "../words/presentation.ts";
import { adianTerminationSchema } from "./adian-termination.ts";
import { completeSystemSchema } from "./complete-system.ts";
import { windowsSchema } from "./windows.ts";

export const CERTIFICATE_VERSION = 1;

const reductionSchema: z.ZodType<Reduction> = z.discriminatedUnion("kind", [
  z.strictObject({
    kind: z.enum(["reversal", "unused-generators", "weak-compression", "strong-compression"]),
  }),
  z.strictObject({ kind: z.literal("renaming"), letters: z.string(), swapped: z.boolean() }),
  z.strictObject({ kind: z.literal("two-generators"), keep: z.enum(["lhs", "rhs"]) }),
]);

const criterionSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.enum(THEOREMS) }),
  z.strictObject({ kind: z.literal("weights"), weights: z.array(z.int()) }),
  completeSystemSchema,
  adianTerminationSchema,
  windowsSchema,
]);

export const certificateSchema = z.strictObject({
  version: z.literal(CERTIFICATE_VERSION),
  presentation: z.strictObject({
    generators: z.array(z.string()).max(LIMITS.generators),
    lhs: z.string(),
    rhs: z.string(),
  }),
  reductions: z.array(reductionSchema).max(LIMITS.relationLetters),
  criterion: criterionSchema,
});

/** The last step of a certificate: a reason why the last presentation has a decidable word problem. */
export type Criterion = z.infer<typeof criterionSchema>;

/** The name of a kind of criterion. */
export type Method = Criterion["kind"];

/** A proof that `presentation` has a decidable word problem, which is checked without search. */
export interface Certificate {
  readonly version: typeof CERTIFICATE_VERSION;
  readonly presentation: Presentation;
  readonly reductions: readonly Reduction[];
  readonly criterion: Criterion;
}

/** The certificate made of these parts, not yet checked. */
export function certificateOf(
  { generators, lhs, rhs }: Presentation,
  reductions: readonly Reduction[],
  criterion: Criterion,
): Certificate {
  const presentation = { generators, lhs, rhs };
  return { version: CERTIFICATE_VERSION, presentation, reductions, criterion };
}

const CITED_ONLY: readonly Method[] = [
  "oganesian-torsion",
  "oganesian-count",
  "watier-1996",
  "watier-1997",
];

/** Whether the engine has a decision procedure for `method`, and not only a theorem to cite. */
export function isEffective(method: Method): boolean {
  return !CITED_ONLY.includes(method);
}
