/** What a citation gives. A test keeps these equal to package.json's and the licence's. */
export const RELEASE = {
  author: "The Online Encyclopedia of One-Relation Monoids contributors",
  year: 2026,
  version: "1.0.0",
} as const;
