import { join } from "node:path";
import { z } from "zod";
import { readJsonIfWhole } from "../runtime/files.ts";

/** The file that marks a folder as the work of a build. */
export const MANIFEST = ".monoids-site.json";

/** The file in which a shard lists the whole catalogue's labels in order, one on a line. */
export const SHARD_LABELS = "labels.txt";

const schema = z.object({
  format: z.literal(2),
  address: z.object({
    base: z.string(),
    origin: z.string().optional(),
    links: z.record(z.string(), z.string()).optional(),
  }),
  lean: z.boolean().optional(),
  pageVersion: z.string(),
  storeVersion: z.string(),
  catalogueVersion: z.string(),
  shard: z.object({ index: z.int(), count: z.int() }).optional(),
  /** What the build wrote, apart from the files that the stamps of pages list. */
  files: z.record(z.string(), z.tuple([z.int(), z.int()]).readonly()),
});

export type Manifest = z.infer<typeof schema>;

/** The manifest of the site in `folder`, or `undefined` if no build made that folder. */
export function readManifest(folder: string): Manifest | undefined {
  return schema.safeParse(readJsonIfWhole(join(folder, MANIFEST))).data;
}
