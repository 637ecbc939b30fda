/** Whether a semigroup has a property, and why. Null means unknown. */
export interface Answer {
  readonly value: boolean | null;
  readonly reason: string;
}

/** The property holds. */
export function yes(reason: string): Answer {
  return { value: true, reason };
}

/** The property fails. */
export function no(reason: string): Answer {
  return { value: false, reason };
}
