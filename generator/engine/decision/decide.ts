import { checkCertificate } from "../kernel/certificate/check.ts";
import type { Certificate } from "../kernel/certificate/format.ts";
import { createDecider, type Decider } from "./decider.ts";
import { InputError } from "../kernel/words/input-error.ts";
import type { Presentation } from "../kernel/words/presentation.ts";

/** The decider for `presentation`, which checks the certificate before it relies on it. */
export function deciderFor(presentation: Presentation, certificate?: Certificate | null): Decider {
  return createDecider(presentation, certificate && accepted(certificate, presentation));
}

/** The certificate, if the checker accepts it for `presentation`. Throws `InputError`. */
export function accepted(certificate: Certificate, presentation: Presentation): Certificate {
  const check = checkCertificate(certificate, presentation);
  if (check.kind === "rejected")
    throw new InputError(`the certificate is rejected: ${check.reason}`);
  return check.certificate;
}
