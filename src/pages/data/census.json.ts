import type { APIContext } from "astro";
import { checkedCensus } from "../../../generator/site/checked.ts";
import { gridOf } from "../../census/grid.ts";

/** The compact index that the map reads. */
export async function GET({ locals }: APIContext): Promise<Response> {
  return Response.json(gridOf(await checkedCensus(locals.store)));
}
