import type { APIContext, GetStaticPathsResult } from "astro";
import type { Census } from "../../../generator/catalogue/census/result.ts";
import { hasShape } from "../../../generator/catalogue/frontier/tally.ts";
import { openStore } from "../../../generator/catalogue/store/directory.ts";
import { checkedCensus, checkedFrontier } from "../../census/checked.ts";
import { gridOf } from "../../census/grid.ts";
import { certificateArchive, hardLabels, tpdbArchive } from "../../downloads/archives.ts";
import { censusCsv } from "../../downloads/csv.ts";

const FILES: Record<string, (census: Census) => BodyInit | Promise<BodyInit>> = {
  "census.csv": (census) => censusCsv(gridOf(census), census.members.keys()),
  "adian-systems.zip": (census) => tpdbArchive(hardLabels(census)),
  "unsolved.zip": async () => {
    const { holdouts } = await checkedFrontier();
    return tpdbArchive(holdouts.map(({ label }) => label).filter(hasShape));
  },
  "certificates.zip": ({ damaged }) =>
    certificateArchive(openStore().entries(), new Set(damaged.map(({ label }) => label))),
};

export function getStaticPaths(): GetStaticPathsResult {
  return Object.keys(FILES).map((file) => ({ params: { file } }));
}

/** A bulk download. */
export async function GET({ params }: APIContext): Promise<Response> {
  return new Response(await FILES[String(params.file)](await checkedCensus()));
}
