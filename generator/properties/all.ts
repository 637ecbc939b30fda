export { adian } from "./adian.ts";
export * from "./cancellation.ts";
export { addedGenerators, completeSystem, cyclicallyComplete, rules } from "./complete-system.ts";
export * from "./elements.ts";
export { growth, growthRate, spheres } from "./growth.ts";
export * from "./hyperbolic.ts";
export { smallOverlap, weights } from "./relation.ts";
export * from "./residually-finite.ts";
export { effective, method, restsOn, route, status } from "./verdict.ts";
