// The CPU time of every command and every interactive page, on small and large inputs, worst first.
//   npm run bench -- product [BUILT_SITE] [--seed TEXT] [--only PATTERN] [--package FOLDER]
// The inputs are drawn from the seed, so another seed gives inputs that nothing was tuned to.
// The commands that take minutes, and `serve`, which needs them, run only if `--only` names them.
// `--package` times the commands of another checkout. Needs bash and `timeout`.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { packageRoot } from "../../generator/runtime/locations.ts";
import { serveSite } from "../../generator/site/serve.ts";
import { launchChromium } from "../browser/chromium.ts";
import { commandCases, pageCases } from "./product/cases.ts";

/** A case is stopped after this much wall time. */
const SECONDS = 120;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "product" },
    only: { type: "string", default: "^(?!verify|build|merge|serve)" },
    package: { type: "string", default: packageRoot },
  },
});
const isWanted = ([name]) => RegExp(values.only).test(name);
const rows = [];

function record(name, seconds, answer) {
  const line = `${seconds.toFixed(2).padStart(6)} s  ${name.padEnd(58)}${answer.replace(/\s+/g, " ").slice(0, 40)}`;
  rows.push({ seconds, line });
  console.error(line);
}

const cwd = mkdtempSync(join(tmpdir(), "monoids-bench-"));
mkdirSync(join(cwd, "store"));
const launcher = resolve(values.package, "generator/launcher/monoids.mjs");

function run(args, input) {
  // `serve` never ends, so only its start is timed.
  const limit = args[0] === "serve" ? 3 : SECONDS;
  const script = `TIMEFORMAT="%3U %3S"; { time timeout ${limit} "$@" 2>&4; } 4>&2 2>&3`;
  const { output, status } = spawnSync(
    "bash",
    ["-c", script, "-", process.execPath, launcher, ...args],
    {
      ...{ cwd, input, encoding: "utf8", maxBuffer: 2 ** 30 },
      stdio: ["pipe", "pipe", "pipe", "pipe"],
    },
  );
  const [, stdout, stderr, times] = output;
  const [user, system] = times.split(" ").map(Number);
  const answer = status === 124 ? "STOPPED" : status === 0 ? stdout || stderr : `FAILED ${stderr}`;
  return { seconds: user + system, stdout, answer };
}

// The first run of a command may make its bundle.
run(["solve", "ab=1"]);
let last = "";
for (const [name, args, input] of commandCases(values.seed).filter(isWanted)) {
  const result = run(args, input ?? last);
  last = result.stdout;
  record(name, result.seconds, result.answer);
}
rmSync(cwd, { recursive: true });

if (positionals.length > 0) {
  const { url, server } = await serveSite(positionals[0], { port: 0 });
  const browser = await launchChromium();
  const session = await browser.newBrowserCDPSession();
  const cpuTimes = async () =>
    new Map(
      (await session.send("SystemInfo.getProcessInfo")).processInfo.map((x) => [x.id, x.cpuTime]),
    );
  for (const [name, path, done, button] of pageCases(values.seed).filter(isWanted)) {
    // Each page has a context of its own, so nothing is cached.
    const page = await browser.newPage();
    page.setDefaultTimeout(1000 * SECONDS);
    const before = await cpuTimes();
    await page.goto(url + path);
    if (button) await page.getByRole("button", { name: button }).click();
    const shown = page.locator(`${done}, [data-outcome=error]:not(:empty)`).first();
    const answer = await shown.innerText().catch(() => "STOPPED");
    const spent = [...(await cpuTimes())].map(([id, time]) => time - (before.get(id) ?? 0));
    record(
      name,
      spent.reduce((x, y) => x + y),
      answer,
    );
    await page.close();
  }
  await browser.close();
  server.close();
}

console.log(`\n${cpus()[0].model}, Node ${process.version}, seed "${values.seed}"`);
for (const { line } of rows.sort((x, y) => y.seconds - x.seconds)) console.log(line);
