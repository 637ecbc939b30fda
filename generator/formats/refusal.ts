import { InputError } from "../engine/kernel/words/input-error.ts";

/** The result of `attempt`, or `undefined` if it throws `InputError`. */
export function unlessRefused<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
