import { dirname, isAbsolute, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { AstroIntegration, ViteUserConfig } from "astro";
import { packagePath } from "../../runtime/locations.ts";

const NAME = "one-relation-monoids";

/** Has Astro bundle the routes into a renderer that the build calls. */
export function rendererAdapter(): AstroIntegration {
  return {
    name: NAME,
    hooks: {
      "astro:config:setup"({ config, command, updateConfig, addMiddleware }) {
        if (command !== "build") return;
        addMiddleware({ entrypoint: new URL("build-errors.ts", config.srcDir), order: "pre" });
        updateConfig({ vite: { plugins: [nativeGenerator(fileURLToPath(config.root))] } });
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
