import { builtinModules } from "node:module";
import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** The engine's folders. Each imports only those before it, so the kernel imports no search. */
const engineLayers = [
  ...["words", "rewriting", "criteria", "reductions", "adian", "certificate"].map(
    (name) => `kernel/${name}`,
  ),
  "notation",
  "search",
  "decision",
  "structure",
];

/** The folders over the engine, in the same order. None of them imports the Astro site. */
const outerLayers = [
  "formats",
  "reports",
  "runtime",
  "reading",
  "ranges",
  "store",
  "census",
  "catalogue",
  "rocq",
  "properties",
  "pages",
  "table",
  "query",
  "exports",
  "site",
  "cli",
];

const forbid = (files, patterns) => ({
  files: [files],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const upwards = (folder, later) => ({
  regex: `^(\\.\\./)+(${[...later, "src"].map((name) => name.split("/").at(-1)).join("|")})/`,
  message: `${folder}/ imports only the folders listed before it in eslint.config.mjs.`,
});

const nodeImports = {
  regex: `^(node:|(${builtinModules.join("|")})$)`,
  message: "The engine has no Node imports.",
};

const libraries = { regex: "^(?!\\.|zod$)", message: "The kernel uses no library but zod." };

const layerRules = [
  ...engineLayers.map((layer, index) =>
    forbid(`generator/engine/${layer}/**`, [
      nodeImports,
      upwards(layer, [...engineLayers.slice(index + 1), ...outerLayers]),
      ...(layer.startsWith("kernel/") ? [libraries] : []),
    ]),
  ),
  ...outerLayers.map((layer, index) =>
    forbid(`generator/${layer}/**`, [upwards(layer, outerLayers.slice(index + 1))]),
  ),
];

export default defineConfig(
  globalIgnores(["dist", "lib", ".astro", ".cache", "content/generated"]),
  js.configs.recommended,
  ts.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["generator/**/*.{ts,tsx}", "src/**/*.{ts,tsx}"],
    ignores: ["**/*.astro/*"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["generator/engine/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...["process", "Buffer", "window", "document", "self", "navigator", "fetch", "console"],
        ...["Date", "performance", "setTimeout"],
      ],
      "no-restricted-properties": [
        "error",
        { object: "Math", property: "random", message: "Randomness is seeded." },
      ],
    },
  },
  layerRules,
);
