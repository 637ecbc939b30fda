import { dirname, isAbsolute, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { AstroIntegration, ViteUserConfig } from "astro";
import { packagePath } from "../../runtime/locations.ts";

const NAME = "one-relation-monoids";
const ROUTES = "virtual:routes";

/** Has Astro bundle the routes into a renderer that the build calls. */
export function rendererAdapter(): AstroIntegration {
  let routesJson = "[]";
  return {
    name: NAME,
    hooks: {
      "astro:config:setup"({ config, command, updateConfig, addMiddleware }) {
        const routes = {
          name: ROUTES,
          resolveId: (id: string) => (id === ROUTES ? `\0${ROUTES}` : undefined),
          load: (id: string) => (id === `\0${ROUTES}` ? `export default ${routesJson}` : undefined),
        };
        updateConfig({ vite: { plugins: [routes] } });
        if (command !== "build") return;
        addMiddleware({ entrypoint: new URL("build-errors.ts", config.srcDir), order: "pre" });
        updateConfig({ vite: { plugins: [nativeGenerator(fileURLToPath(config.root))] } });
      },
      "astro:routes:resolved"({ routes }) {
        const own = routes.filter(({ origin }) => origin === "project");
        routesJson = JSON.stringify(
          own.map(({ pattern, pathname, type, isPrerendered }) => {
            const path = type === "page" ? pathname?.replace(/\/?$/, "/") : pathname;
            return { pattern, path, isPrerendered };
          }),
        );
      },
      "astro:config:done"({ config, setAdapter }) {
        setAdapter({
          name: NAME,
          entrypointResolution: "auto",
          serverEntrypoint: fileURLToPath(new URL("entry.ts", config.srcDir)),
          adapterFeatures: { buildOutput: "server" },
          supportedAstroFeatures: {
            staticOutput: "stable",
            hybridOutput: "stable",
            serverOutput: "stable",
          },
        });
      },
    },
  };
}

/** Has Node load generator/ itself, so that its worker threads and paths work as usual. */
function nativeGenerator(root: string): NonNullable<ViteUserConfig["plugins"]>[number] {
  return {
    name: "native-generator",
    enforce: "pre",
    applyToEnvironment: ({ name }) => name === "ssr" || name === "prerender",
    resolveId(source, importer) {
      if (!importer || !/^\..*\.ts$/.test(source)) return undefined;
      const path = relative(join(root, "generator"), join(dirname(importer), source));
      if (path.startsWith("..") || isAbsolute(path)) return undefined;
      return { id: pathToFileURL(packagePath("generator", path)).href, external: true };
    },
  };
}
