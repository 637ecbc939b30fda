/** The largest inputs that are accepted. */
export const LIMITS = {
  relationLetters: 10_000,
  wordLetters: 1_000_000,
  generators: 1_000,
  bracketDepth: 100,
  catalogueLines: 5_000_000,
} as const;
