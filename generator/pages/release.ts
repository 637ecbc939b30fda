export const SITE_NAME = "The Online Encyclopedia of One-Relation Monoids";

/** What a citation gives. A test keeps these equal to package.json's and the licence's. */
export const RELEASE = {
  author: `${SITE_NAME} contributors`,
  year: 2026,
  version: "1.0.0",
} as const;
