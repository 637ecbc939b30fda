import { pathToFileURL } from "node:url";
import type { Built } from "../built.ts";

/** What the bundle exports. Paths have no base path and no leading slash, as in `m/ab-1/`. */
export interface Renderer {
  /** Throws what the route throws. */
  render(path: string, locals: Partial<App.Locals>): Promise<Response>;
  /** The paths to render, apart from the monoids' own pages. */
  cataloguePaths(built: Built): string[];
}

/** What one run of Astro made. None of it depends on the catalogue, the essays or the data. */
export interface Bundle {
  /** The folder of scripts, styles and fonts. */
  readonly client: string;
  /** The file that `loadRenderer` takes. */
  readonly server: string;
  /** The names of the files under `/assets/`, each with a hash of its contents. */
  readonly assets: readonly string[];
  /** A hash of all that it was made from. */
  readonly version: string;
  /** A hash of the code that goes into a monoid's page. */
  readonly pageVersion: string;
}

/** The renderer in a bundle. */
export async function loadRenderer({ server }: Bundle): Promise<Renderer> {
  return (await import(pathToFileURL(server).href)).renderer;
}
