/** Thrown by a part of the checker; `checkCertificate` turns it into a verdict. */
export class Rejection extends Error {
  override readonly name = "Rejection";
}

/** Rejects the certificate, for `reason`, unless `condition` holds. */
export function demand(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Rejection(reason);
}
