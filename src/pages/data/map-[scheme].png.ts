import type { APIContext } from "astro";
import { encode } from "fast-png";
import { CENSUS_COLUMNS, CENSUS_ROWS } from "../../../generator/ranges/enumerations.ts";
import { checkedCensus } from "../../../generator/site/checked.ts";
import stylesheet from "../../styles/methods.css?raw";

/** The census map, a pixel for each member, in the colours that the stylesheet gives to methods. */
export async function GET({ params, locals }: APIContext): Promise<Response> {
  const { outcomes, members } = await checkedCensus(locals.store);
  const palette = outcomes.map(({ method }) => {
    const rule = `"${method ?? "unsolved"}"[^#]*#(?<light>\\w{6}), #(?<dark>\\w{6})`;
    const colour = new RegExp(rule).exec(stylesheet)?.groups?.[String(params.scheme)];
    if (!colour) throw new Error(`src/styles/methods.css has no colours for ${method}`);
    return [...Buffer.from(colour, "hex")];
  });
  const image = { width: CENSUS_COLUMNS, height: CENSUS_ROWS, data: Uint8Array.from(members) };
  return new Response(encode({ ...image, channels: 1, palette }) as BodyInit);
}
