import { InputError } from "./input-error.ts";

/** The largest inputs that are accepted. */
export const LIMITS = {
  relationLetters: 10_000,
  wordLetters: 1_000_000,
  generators: 1_000,
  bracketDepth: 100,
  catalogueLines: 5_000_000,
} as const;

/** Throws `InputError` if `count` is over the limit. */
export function refuseOver(limit: number, count: number, what: string): void {
  if (count > limit) throw new InputError(`more than ${limit.toLocaleString("en-US")} ${what}`);
}
