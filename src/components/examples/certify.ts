import { checkCertificate } from "../../../generator/engine/kernel/certificate/check.ts";
import {
  certificateOf,
  type Certificate,
} from "../../../generator/engine/kernel/certificate/format.ts";
import {
  cheapCriteria,
  type CheapCriterion,
} from "../../../generator/engine/kernel/criteria/cheap.ts";
import { showRelation } from "../../../generator/engine/kernel/words/display.ts";
import type { Presentation } from "../../../generator/engine/kernel/words/presentation.ts";

/** The checked certificate by one criterion. It throws, so an article with a false example fails. */
export function certify(presentation: Presentation, kind: CheapCriterion["kind"]): Certificate {
  const criterion = [...cheapCriteria(presentation)].find((found) => found.kind === kind);
  const check = criterion && checkCertificate(certificateOf(presentation, [], criterion));
  if (check?.kind === "accepted") return check.certificate;
  throw new Error(`${showRelation(presentation)} is no example of ${kind}`);
}
