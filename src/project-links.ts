import type { ProjectLinks } from "../generator/site/address.ts";

/** The addresses that the builder gave. Astro writes the variable's value into the bundle. */
export const PROJECT_LINKS: ProjectLinks = JSON.parse(import.meta.env.MONOIDS_LINKS ?? "{}");
