import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const MINUTE = 60_000;
const ALL_TESTS = "test/**/*.test.ts";
const BROWSER_TESTS = "test/browser/**/*.test.ts";
const ROCQ_TESTS = "test/rocq/proof/**/*.test.ts";

/** `vi.mock` needs a worker of its own, in which Vite loads the generator. */
const MOCKING_TESTS = "test/catalogue/census-cache.test.ts";

/** The tests that start commands, build sites or go through a whole range. */
const SLOW_TESTS = [
  "test/{cli,launcher}/**",
  "test/store/sparse*",
  "test/site/{build,page-tree}*",
  "test/catalogue/{census,frontier}*",
  "test/runtime/pool*",
  "test/statistics/**",
  "test/table/{update,stored}*",
];

/** These take minutes, so a run that started them late would end on one core. */
const LONGEST = /test\/(launcher\/install|site\/build|browser\/(accessibility|dev|essays))\./;

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => (LONGEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).toSorted((x, y) => rank(x) - rank(y));
  }
}

const GENERATOR = new RegExp(`^${import.meta.dirname.replace(/\W/g, "\\$&")}/generator/`);

/** Node loads the generator itself, once in each worker. Through Vite every import is a getter. */
const NATIVE = {
  isolate: false,
  server: { deps: { external: [GENERATOR] } },
};

const project = (name, test) => ({
  extends: false,
  test: {
    name,
    // Timeouts only catch hangs. Speed is measured by the benchmarks.
    testTimeout: 5 * MINUTE,
    hookTimeout: 15 * MINUTE,
    // Many files spend part of their time waiting for a browser, a command or a shared build.
    maxWorkers: availableParallelism() + 1,
    unstubEnvs: true,
    ...test,
  },
});

const NOT_QUICK = [BROWSER_TESTS, ROCQ_TESTS, MOCKING_TESTS, ...SLOW_TESTS];

/** By `--mode`. Only the mode `rocq` needs Rocq, and it reads the checkout's own cache. */
const MODES = {
  quick: {
    globalSetup: "test/setup.ts",
    projects: [project("quick", { ...NATIVE, include: [ALL_TESTS], exclude: NOT_QUICK })],
  },
  rocq: {
    projects: [
      project("rocq", {
        ...NATIVE,
        include: [ROCQ_TESTS],
        maxWorkers: 2,
        testTimeout: 45 * MINUTE,
      }),
    ],
  },
  test: {
    globalSetup: "test/setup.ts",
    projects: [
      // A worker serves one project, so a project for the browser would have each start afresh.
      project("node", {
        ...NATIVE,
        include: [ALL_TESTS],
        exclude: [ROCQ_TESTS, MOCKING_TESTS],
        expect: { poll: { timeout: MINUTE } },
      }),
      project("mocking", { include: [MOCKING_TESTS] }),
    ],
  },
};

export default defineConfig(({ mode }) => ({
  test: {
    sequence: { sequencer: LongestFirst },
    ...(MODES[mode] ?? MODES.test),
  },
}));
