import type { APIContext } from "astro";
import { CENSUS_SIZE, censusLabel } from "../../../generator/ranges/enumerations.ts";

/** A bit for each member of the census, lowest first, which is set if it has a page. */
export function GET({ locals }: APIContext): Response {
  const bits = new Uint8Array(CENSUS_SIZE / 8);
  for (let index = 0; index < CENSUS_SIZE; index++) {
    if (locals.built.has(censusLabel(index))) bits[index >> 3] |= 1 << (index & 7);
  }
  return new Response(bits);
}
