// Loading some 200 modules takes far longer than answering a question, so the commands are bundled
// when the package is prepared, and so is the library. Run this file to make both.
import { statSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { build } from "rolldown";
import { BUNDLE, BUNDLED_SOURCES } from "./bundle.mjs";
import { COMMANDS, SITE_COMMANDS } from "./commands.mjs";
import { packagePath, packageRoot } from "./locations.mjs";

const names = ["main", ...Object.keys(COMMANDS).filter((name) => !SITE_COMMANDS.includes(name))];
/** Functions keep their names, for the stack of a bug. V8 loads ASCII sooner than other text. */
const MINIFY = { compress: true, mangle: { keepNames: true }, codegen: { asciiOnly: true } };
const times = {};
const watch = (path) => (times[relative(packageRoot, path)] = statSync(path).mtimeMs);

const plugin = {
  name: "commands",
  // A library that is loaded lazily finds its own files.
  resolveDynamicImport: (id) => (id.startsWith(".") ? null : false),
  transform(code, id) {
    if (!/^(generator|content)\b/.test(relative(packageRoot, id))) return null;
    watch(id);
    // `locations.mjs` finds the package by its own address, and the bundle lies just as deep.
    if (!code.includes("import.meta.url") || id.endsWith("locations.mjs")) return null;
    // A thread loads a task by its module's address, so such a module stays a file with its exports.
    const file = this.emitFile({ type: "chunk", id, preserveSignature: "strict" });
    return code.replaceAll("import.meta.url", `import.meta.ROLLUP_FILE_URL_${file}`);
  },
};

await build({
  input: Object.fromEntries(
    names.map((name) => [name, packagePath("generator", "cli", `${name}.ts`)]),
  ),
  // Each of these is one large file already.
  external: ["re2js", "fast-xml-parser"],
  platform: "node",
  tsconfig: false,
  treeshake: { moduleSideEffects: [{ external: true, sideEffects: false }] },
  output: {
    dir: BUNDLE,
    cleanDir: true,
    // Node loads CommonJS sooner than ES modules.
    format: "cjs",
    strict: true,
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name]-[hash].cjs",
    comments: { legal: true, annotation: false, jsdoc: false },
    minify: MINIFY,
  },
  plugins: [plugin],
});
await build({
  input: packagePath("generator", "index.ts"),
  external: /^[^./]/,
  platform: "neutral",
  tsconfig: false,
  output: { file: packagePath("lib", "index.js"), comments: false, minify: MINIFY },
});
watch(packagePath("package.json"));
writeFileSync(BUNDLED_SOURCES, JSON.stringify(times));
