// npm run bench -- giving-up [PRESENTATION…]
// The CPU time that `solve` spends, at the default effort, on hard and on long relations.
import { cpus } from "node:os";
import { parsePresentation, solve } from "../../generator/index.ts";

const HARD = [
  "baaaaaabbabaababaabbba=a",
  "baaaabaaaabbbbababbaba=a",
  "baaaabbbbaabababbababababbaa=a",
  "baaabbabbabbabaabbabbbbaabbabbbbabbbabbababa=a",
  "(baa)^70(ba)^90=a",
  "ba^3000ba^3000=aba",
];

console.log(`${cpus()[0].model}, Node ${process.version}\n`);
for (const text of process.argv.length > 2 ? process.argv.slice(2) : HARD) {
  const seconds = {};
  let [search, since] = ["criteria", process.cpuUsage()];
  const onSearch = (next) => {
    const { user, system } = process.cpuUsage(since);
    seconds[search] = (seconds[search] ?? 0) + (user + system) / 1e6;
    [search, since] = [next, process.cpuUsage()];
  };
  const { status } = await solve(parsePresentation(text), { effective: true, onSearch });
  onSearch("");
  const parts = Object.entries(seconds).map(([name, time]) => `${name} ${time.toFixed(2)} s`);
  console.log([status, text, ...parts].join("\t"));
}
