import { censusIndex, censusLabels, shapeLabels, SHORT_RELATION } from "../ranges/enumerations.ts";

/** The relations of the two shapes that need certificates. Rocq makes its own list. */
export function* provedLabels(): Generator<string> {
  yield* censusLabels();
  for (const label of shapeLabels(SHORT_RELATION)) {
    if (censusIndex(label) === undefined) yield label;
  }
}
