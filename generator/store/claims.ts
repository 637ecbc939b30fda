import { checkCertificate } from "../engine/kernel/certificate/check.ts";
import { isEffective, type Certificate } from "../engine/kernel/certificate/format.ts";
import { demand, Rejection } from "../engine/kernel/certificate/rejection.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { labelOf } from "../engine/kernel/words/label.ts";
import { parsePresentation } from "../engine/notation/parse.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";

/** The verdict on a line of `solve --json` or on a bare certificate. */
export type ClaimCheck =
  | { kind: "accepted"; label: string; certificate: Certificate }
  | { kind: "unsolved"; label: string }
  | { kind: "rejected"; reason: string };

type Fields = Readonly<Record<string, unknown>>;

/** Checks the certificate, that it is about the line's presentation, and all else the line says. */
export function checkClaim(value: unknown): ClaimCheck {
  const fields = Object(value) as Fields;
  try {
    const isLine = "certificate" in fields || typeof fields.presentation === "string";
    return isLine ? checkLine(fields) : accept(value);
  } catch (error) {
    if (error instanceof Rejection) return { kind: "rejected", reason: error.message };
    throw error;
  }
}

function checkLine(line: Fields): ClaimCheck {
  const presentation = readPresentation(line.presentation);
  const label = labelOf(presentation);
  if (line.certificate === null || line.certificate === undefined) {
    demand(line.status === "unsolved", "it has no certificate");
    demandAgreement(line, { label, method: null, effective: false });
    return { kind: "unsolved", label };
  }
  const check = accept(line.certificate, presentation);
  const method = check.certificate.criterion.kind;
  demandAgreement(line, { label, status: "decidable", method, effective: isEffective(method) });
  return check;
}

function accept(value: unknown, about?: Presentation): ClaimCheck & { kind: "accepted" } {
  const check = checkCertificate(value, about);
  if (check.kind === "rejected") throw new Rejection(check.reason);
  const { certificate } = check;
  return { kind: "accepted", label: labelOf(certificate.presentation), certificate };
}

function readPresentation(text: unknown): Presentation {
  demand(typeof text === "string", "it names no presentation");
  try {
    return parsePresentation(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Rejection(`its presentation cannot be read: ${error.message}`);
  }
}

function demandAgreement(line: Fields, truth: Fields): void {
  for (const [field, value] of Object.entries(truth)) {
    const agrees = line[field] === undefined || line[field] === value;
    demand(agrees, `its "${field}" should be ${JSON.stringify(value)}`);
  }
}
