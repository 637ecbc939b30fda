import { realpathSync } from "node:fs";
import type { AstroIntegration } from "astro";
import { ESSAY_FOLDER } from "../../catalogue/essays.ts";
import { packagePath, packageRoot } from "../../runtime/locations.ts";
import { isCensusPending } from "./census.ts";

/** The files that a build writes without Astro, for which src/dev/files.ts stands in. */
const ROUTES = ["/m/[label]/[file]", "/store/[file]", "/data/table/[file]", "/downloads/[file]"];

const UNWATCHED = [
  ".cache",
  ".*.building",
  "content/{generated,store,table}",
  "dist",
  "lib",
  "test",
];

/** Under `astro dev`, makes on request what a build would make beforehand. */
export function development(): AstroIntegration {
  return {
    name: "development",
    hooks: {
      "astro:server:setup"({ server }) {
        // Essays are not among Vite's modules.
        server.watcher.on("all", (_, path) => {
          if (path.startsWith(packagePath(ESSAY_FOLDER))) server.ws.send({ type: "full-reload" });
        });
      },
      "astro:config:setup"({ command, config, addMiddleware, injectRoute, updateConfig }) {
        if (command !== "dev") return;
        isCensusPending();
        const inDev = (name: string): URL => new URL(`dev/${name}`, config.srcDir);
        addMiddleware({ entrypoint: inDev("middleware.ts"), order: "pre" });
        for (const pattern of ROUTES) injectRoute({ pattern, entrypoint: inDev("files.ts") });
        updateConfig({
          devToolbar: { enabled: false },
          vite: {
            // A library that Vite met only when a worker started would reload the page.
            optimizeDeps: { entries: ["src/**/*.worker.ts"] },
            server: {
              fs: { allow: [packageRoot, realpathSync(packagePath("node_modules"))] },
              watch: { ignored: UNWATCHED.map((name) => `${packageRoot}/${name}/**`) },
            },
          },
        });
      },
    },
  };
}
