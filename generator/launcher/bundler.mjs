import { readFileSync } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "rolldown";
import { packagePath } from "./locations.mjs";

const GENERATOR = packagePath("generator");
const MAIN = packagePath("generator", "cli", "main.ts");

/** The script of a function of `require` and `exports` that runs `command`, and the files it came from. */
export async function bundleCommand(command, isList = false) {
  const files = ["bundled.mjs", "bundler.mjs"].map((name) =>
    packagePath("generator", "launcher", name),
  );
  const { output } = await build({
    input: MAIN,
    platform: "node",
    tsconfig: false,
    logLevel: "silent",
    write: false,
    treeshake: { moduleSideEffects: [{ external: true, sideEffects: false }] },
    output: {
      format: "cjs",
      strict: true,
      codeSplitting: false,
      dynamicImportInCjs: false,
      comments: false,
      // Names are kept, for the sake of stack traces.
      minify: {
        compress: false,
        mangle: false,
        codegen: { removeWhitespace: true, asciiOnly: true },
      },
    },
    plugins: [
      {
        name: "one-command",
        // Other commands are never reached, nor for one question what a command loads lazily.
        // The solvers find their own files when they are loaded.
        resolveDynamicImport(source, importer) {
          const isUnused = isList ? importer === MAIN : dirname(importer) === dirname(MAIN);
          const isLeftOut = isUnused || !source.startsWith(".");
          return isLeftOut ? { id: source, external: true } : null;
        },
        load(file) {
          if (!isAbsolute(file)) return null;
          files.push(file);
          const code = readFileSync(file, "utf8")
            .replaceAll("import.meta.url", () => JSON.stringify(pathToFileURL(file).href))
            .replaceAll("import.meta.dirname", () => JSON.stringify(dirname(file)));
          return file === MAIN ? importStatically(code, `"./${command}.ts"`) : code;
        },
      },
    ],
  });
  const [{ code, modules }] = output;
  return {
    source: `(function (require, exports) {${code}\n})`,
    // A library is replaced whole, so the parts of it that were shaken out need no watching.
    files: files.filter((file) => file.startsWith(GENERATOR) || file in modules),
  };
}

/** What a dynamic import reaches is wrapped for lazy loading, and little of it can be shaken out. */
function importStatically(code, module) {
  return `import * as chosen from ${module};${code.replace(`import(${module})`, "chosen")}`;
}
