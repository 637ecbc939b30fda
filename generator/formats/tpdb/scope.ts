/** TPDB's problems of cycle rewriting are the same files, and nothing in them says so. */
export const FULL_REWRITING =
  "The answer is for full string rewriting, in which a rule applies anywhere in a word. " +
  "Cycle rewriting, for which TPDB uses the same files, may have another answer.";
