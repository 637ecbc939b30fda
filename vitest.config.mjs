import { defineConfig } from "vitest/config";

const MINUTE = 60_000;
const ALL_TESTS = "test/**/*.test.ts";
const BROWSER_TESTS = "test/browser/**/*.test.ts";
const ROCQ_TESTS = "test/rocq/proof/**/*.test.ts";

/** The tests that start commands, build sites or go through a whole range. */
const SLOW_TESTS = [
  "test/{cli,launcher}/**",
  "test/site/{build,lean,mdx-blocks}*",
  "test/catalogue/{census,frontier}*",
  "test/runtime/pool*",
];

const project = (name, test) => ({ extends: true, test: { name, ...test } });

/** By `--mode`. Only the mode `rocq` needs Rocq. */
const PROJECTS = {
  quick: [
    project("quick", {
      include: [ALL_TESTS],
      exclude: [BROWSER_TESTS, ROCQ_TESTS, ...SLOW_TESTS],
      // Loading the engine afresh for each file would take as long as the tests.
      isolate: false,
      maxWorkers: "100%",
    }),
  ],
  rocq: [
    project("rocq", { include: [ROCQ_TESTS], fileParallelism: false, testTimeout: 45 * MINUTE }),
  ],
  test: [
    project("node", { include: [ALL_TESTS], exclude: [BROWSER_TESTS, ROCQ_TESTS] }),
    project("browser", {
      include: [BROWSER_TESTS],
      globalSetup: "test/browser/setup.ts",
      expect: { poll: { timeout: MINUTE } },
    }),
  ],
};

export default defineConfig(({ mode }) => ({
  test: {
    // Timeouts only catch hangs. Speed is measured by the benchmarks.
    testTimeout: 5 * MINUTE,
    hookTimeout: 15 * MINUTE,
    projects: PROJECTS[mode] ?? PROJECTS.test,
  },
}));
