// npm run bench -- completion [SAMPLE]
// Times the searches on a seeded sample of the census members that no criterion settles, the search
// for a page's system on a sample of the whole census, and rewriting on long words.
import { cpus } from "node:os";
import { CENSUS_SIZE, censusLabel } from "../../generator/ranges/enumerations.ts";
import { checkCompleteSystem } from "../../generator/engine/kernel/certificate/complete-system.ts";
import { searchBacktracking } from "../../generator/engine/search/completion/backtrack.ts";
import { searchCompletion } from "../../generator/engine/search/completion/search.ts";
import { findSmallSystem } from "../../generator/engine/decision/systems/small.ts";
import { cheapCriteria } from "../../generator/engine/kernel/criteria/cheap.ts";
import { Rewriter } from "../../generator/engine/kernel/rewriting/normal-form.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { randomWord, seededRandom } from "../../generator/engine/search/random.ts";

const size = Number(process.argv[2] ?? 500);
const random = seededRandom("completion");

console.log(`${cpus()[0].model}, Node ${process.version}\n`);

const found = [];
let left = sample(size, (presentation) => cheapCriteria(presentation).next().done);
for (const [name, search, round] of [
  ["completion", searchCompletion, 1],
  ["completion", searchCompletion, 2],
  ["completion", searchCompletion, 3],
  ["backtracking", searchBacktracking, 4],
]) {
  const tried = left;
  left = [];
  const ms = await time(async () => {
    for (const presentation of tried) {
      const system = await search(presentation, round, "benchmark");
      if (system) found.push([presentation, system]);
      else left.push(presentation);
    }
  });
  console.log(`${name}, round ${round}: ${left.length} of ${size} left, ${ms.toFixed(0)} ms`);
}

const checking = await time(() => found.forEach((pair) => checkCompleteSystem(...pair)));
const bytes = JSON.stringify(found.map(([, system]) => system)).length;
console.log(
  `a system: ${(bytes / found.length).toFixed(0)} bytes, checked in ${(checking / found.length).toFixed(2)} ms`,
);

const pages = sample(4 * size, () => true);
let systems = [];
const paging = await time(() => (systems = pages.flatMap((page) => findSmallSystem(page) ?? [])));
console.log(
  `for pages: ${systems.length} of ${pages.length} found, ${(paging / pages.length).toFixed(2)} ms each,`,
  `${(systems.flatMap(({ rules }) => rules).length / systems.length).toFixed(1)} rules on average`,
);

const rewriter = new Rewriter([["aab", "b"]], 2);
for (const length of [1e5, 1e6]) {
  const word = randomWord(random, 2, length);
  rewriter.normalForm(word);
  const ms = await time(() => Array.from({ length: 10 }, () => rewriter.normalForm(word)));
  console.log(`normal form of ${length} letters under aab → b: ${(ms / 10).toFixed(1)} ms`);
}

function sample(count, isWanted) {
  const chosen = new Map();
  for (let draws = 0; chosen.size < count && draws < 10 * CENSUS_SIZE; draws++) {
    const label = censusLabel(random(CENSUS_SIZE));
    const presentation = parsePresentation(label);
    if (isWanted(presentation)) chosen.set(label, presentation);
  }
  return [...chosen.values()];
}

/** CPU milliseconds. */
async function time(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
