import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { InputError } from "../../engine/kernel/words/input-error.ts";
import { writeWithFolders } from "../../runtime/files.ts";
import { packagePath, packageRoot } from "../../runtime/locations.ts";
import { warn } from "../../runtime/progress.ts";
import type { Address } from "../address.ts";
import { cachedFolder } from "../cache.ts";
import { digest } from "../../runtime/digest.ts";
import { findDependencies, readSources, versionOf, type Sources } from "../sources.ts";
import type { Bundle } from "./bundle.ts";

const PROJECT = [
  "astro.config.mjs",
  "tsconfig.json",
  "public",
  "src/pages",
  "src/entry.ts",
  "src/build-errors.ts",
];
/** The system's words for a write that the user can mend, as Node and the bundler pass them on. */
const FAILED_WRITE = /file too large|no space left on device|quota exceeded/i;
const MONOID_PAGE = ["generator/site/monoid-page.ts", "src/pages/m"];

/** The bundle for the present sources, from the cache if it is there. */
export async function compile(address: Address): Promise<Bundle> {
  // They are read once, so that what is hashed is what is compiled.
  const sources = readSources(...PROJECT);
  const version = digest(versionOf(sources), address, packageRoot, findDependencies());
  const folder = await cachedFolder("astro", version, async (root) => {
    warn("Compiling the templates, scripts and styles with Astro.");
    layOutProject(sources, root);
    await runAstro(root, address);
  });
  const [client, server] = [join(folder, "dist/client"), join(folder, "dist/server/entry.mjs")];
  const assets = readdirSync(join(client, "assets")).sort();
  const pageVersion = digest(versionOf(readSources(...MONOID_PAGE)), address);
  return { client, server, assets, version, pageVersion };
}

/**
 * Astro writes into its project and treats files under node_modules specially, so it cannot run in
 * a shared checkout or an installed package.
 */
function layOutProject(sources: Sources, root: string): void {
  for (const [path, data] of sources) {
    if (!path.startsWith("generator/")) writeWithFolders(join(root, path), data);
  }
  symlinkSync(packagePath("generator"), join(root, "generator"), "junction");
  for (const { name, folder } of findDependencies()) {
    const link = join(root, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(folder, link, "junction");
  }
}

async function runAstro(root: string, { base, origin, links }: Address): Promise<void> {
  const astro = [join(root, "node_modules/astro/bin/astro.mjs"), "build"];
  // A tighter heap saves about 130 MB, at the time when a build needs the most.
  const args = [
    "--max-semi-space-size=8",
    "--heap-growing-percent=50",
    ...process.execArgv,
    ...astro,
    ...(origin ? ["--site", origin] : []),
  ];
  const env = {
    ...process.env,
    NODE_ENV: "production",
    ASTRO_TELEMETRY_DISABLED: "1",
    NO_COLOR: "1",
    MONOIDS_BASE: base,
    MONOIDS_LINKS: JSON.stringify(links ?? {}),
    // Vitest sets this, and Astro would take it for its own.
    BASE_URL: undefined,
  };
  const options = { cwd: root, env, maxBuffer: Infinity };
  await promisify(execFile)(process.execPath, args, options).catch(
    ({ stdout = "", stderr = "" }) => {
      const [cause] = FAILED_WRITE.exec(stdout + stderr) ?? [];
      if (cause) throw new InputError(`Astro could not write in ${dirname(root)}: ${cause}`);
      throw new Error(`Astro failed.\n${stdout.slice(-1000)}${stderr}`.replaceAll(root, "."));
    },
  );
}
