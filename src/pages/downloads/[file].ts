import type { APIContext, GetStaticPathsResult } from "astro";
import { hardLabels, type Census } from "../../../generator/catalogue/census/result.ts";
import { CENSUS_SIDE } from "../../../generator/catalogue/enumerations.ts";
import { hasShape } from "../../../generator/catalogue/frontier/tally.ts";
import { openStore } from "../../../generator/catalogue/store/directory.ts";
import { tableFor } from "../../../generator/site/table.ts";
import { checkedCensus, checkedFrontier } from "../../census/checked.ts";
import { gridOf } from "../../census/grid.ts";
import { tpdbArchive } from "../../downloads/archives.ts";
import { censusCsv } from "../../downloads/csv.ts";
import { TABLE_FILES } from "../../downloads/whole-table.ts";

const FILES: Record<string, (census: Census) => BodyInit | Promise<BodyInit>> = {
  "census.csv": (census) => censusCsv(gridOf(census), census.members.keys()),
  "adian-systems.zip": (census) =>
    tpdbArchive({
      labels: hardLabels(census),
      chosen: `those bua = ava and bua = a, with sides of at most ${CENSUS_SIDE} letters, that meet no\nknown criterion and for which we know no finite complete rewriting system`,
      effort: 3,
      certificate(label) {
        if (census.damaged.some((damage) => damage.label === label)) return undefined;
        const entry = openStore().entry(label);
        return entry?.kind === "certificate" ? entry.certificate : undefined;
      },
    }),
  "unsolved.zip": async () => {
    const { holdouts } = await checkedFrontier();
    return tpdbArchive({
      labels: holdouts.map(({ label }) => label).filter(hasShape),
      chosen: "the shortest bua = ava and bua = a whose word problem we have not settled",
      effort: 2,
    });
  },
};

export async function getStaticPaths(): Promise<GetStaticPathsResult> {
  const hasTable = (await tableFor()).rows > 0;
  return Object.keys({ ...FILES, ...(hasTable && TABLE_FILES) }).map((file) => ({
    params: { file },
  }));
}

/** A bulk download. */
export async function GET({ params }: APIContext): Promise<Response> {
  const file = String(params.file);
  if (file in TABLE_FILES) return new Response(await TABLE_FILES[file](await tableFor()));
  return new Response(await FILES[file](await checkedCensus()));
}
