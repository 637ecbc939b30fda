export const SITE_NAME = "The Online Encyclopedia of One-Relation Monoids";
