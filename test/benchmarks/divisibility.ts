/**
 * npm run bench -- divisibility [QUESTIONS] [STEPS]
 * Right divisibility of random words of at most 6 letters, in bua = a and bua = ava.
 */
import { censusLabels } from "../../generator/ranges/enumerations.ts";
import { createDecider } from "../../generator/engine/decision/decider.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { seededRandom } from "../../generator/engine/search/random.ts";
import { wordsUpTo } from "../../generator/engine/kernel/words/word.ts";

const [questions = 20_000, steps = 1_000_000] = process.argv.slice(2).map(Number);
const words = [...wordsUpTo(2, 6)];
const labels = [...censusLabels(7)];
const ranges = {
  "7 letters in all": labels.filter((label) => label.length <= 8),
  "7 letters a side": labels,
};

for (const [name, range] of Object.entries(ranges)) {
  const random = seededRandom(name);
  const pick = (list) => list[random(list.length)];
  const sample = range.length > 200 ? Array.from({ length: 200 }, () => pick(range)) : range;
  const counts = { divisible: 0, "not-divisible": 0, unknown: 0 };
  const stuck = new Set();
  const start = process.cpuUsage();
  for (const label of sample) {
    const decider = createDecider(parsePresentation(label));
    for (let i = 0; i < questions / sample.length; i++) {
      const { kind } = decider.divide("right", pick(words), pick(words), { steps });
      counts[kind]++;
      if (kind === "unknown") stuck.add(label);
    }
  }
  const { user, system } = process.cpuUsage(start);
  const seconds = ((user + system) / 1e6).toFixed(1);
  console.log(`${name}: ${sample.length} monoids, ${seconds} s`, counts, [...stuck].join(" "));
}
