// npm run bench -- windows [N]
// Checks every stored window certificate, or every Nth and each that has a trap, and sets it against
// concrete runs of Adian's algorithm. All must stop or be recognised as endless, and none may be
// endless where the certificate proves termination.
import { cpus } from "node:os";
import { openStore } from "../../generator/store/directory.ts";
import {
  checkWindows,
  provesTermination,
} from "../../generator/engine/kernel/certificate/windows.ts";
import { windowGuard } from "../../generator/engine/decision/windows/guard.ts";
import { trapsOf } from "../../generator/engine/decision/windows/traps.ts";
import { seededRandom } from "../../generator/engine/search/random.ts";
import { wordsUpTo } from "../../generator/engine/kernel/words/word.ts";
import { richWord } from "../engine/search/windows/runs.ts";

const shortWords = [...wordsUpTo(2, 11)].slice(1);
const rows = {
  terminating: { certificates: 0, runs: 0, "with a loop": 0, "with an undecided run": 0 },
  "periodic or trap": { certificates: 0, runs: 0, "with a loop": 0, "with an undecided run": 0 },
};
const stride = Number(process.argv[2] ?? 1);
let [checking, seen] = [0, 0];

for (const { label, certificate } of openStore().entries()) {
  if (certificate?.criterion.kind !== "windows" || certificate.reductions.length > 0) continue;
  const { presentation, criterion } = certificate;
  if (seen++ % stride !== 0 && criterion.steps.every(({ kind }) => kind !== "trap")) continue;
  const before = process.cpuUsage();
  checkWindows(presentation, criterion);
  checking += process.cpuUsage(before).user / 1e6;

  const random = seededRandom(label);
  const guard = windowGuard(presentation, trapsOf(presentation, criterion));
  const rich = Array.from({ length: 4000 }, () => richWord(random, presentation, 2 + random(5)));
  const kinds = [...shortWords, ...rich].map(
    (word) => guard(word[0] === "a" ? "b" : "a", (i) => word[i], 1e7).kind,
  );
  const row = rows[provesTermination(criterion) ? "terminating" : "periodic or trap"];
  row.certificates++;
  row.runs += kinds.length;
  if (kinds.includes("dead")) row["with a loop"]++;
  if (kinds.includes("out-of-steps")) row["with an undecided run"]++;
}

console.log(`${cpus()[0].model}, Node ${process.version}`);
console.log(`Checking took ${checking.toFixed(1)} s of CPU.`);
console.table(rows);
if (rows.terminating["with a loop"] > 0) process.exitCode = 1;
