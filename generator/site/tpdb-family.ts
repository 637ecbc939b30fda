import earlier from "../../content/tpdb.json" with { type: "json" };
import type { Certificate } from "../engine/kernel/certificate/format.ts";
import { adianSystem } from "../engine/kernel/adian/system.ts";
import { parsePresentation } from "../engine/notation/parse.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { writeAri } from "../formats/tpdb/ari.ts";
import { adianFacts } from "../engine/structure/adian/facts.ts";
import { RELEASE } from "../pages/release.ts";
import { safeCsv } from "../formats/csv.ts";
import { familyFolder } from "../formats/tpdb/family.ts";

const FOLDER = familyFolder(RELEASE.year);

/** Some monoids `bua = ava` or `bua = a`, and how to find out whether their systems terminate. */
export interface Family {
  readonly labels: readonly string[];
  /** How they were chosen, as the end of a sentence. */
  readonly chosen: string;
  /** The last round of the search for each system's loop or proof of termination. */
  readonly effort: number;
  /** A checked certificate, which may prove termination without any search. */
  readonly certificate?: (label: string) => Certificate | undefined;
}

/** Adian's systems as a family of the Termination Problems Data Base: each file's text, by path. */
export async function familyFiles(family: Family): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  const rows = [];
  for (const label of family.labels) {
    const presentation = parsePresentation(label);
    const [answer, proof] = await expectedAnswer(
      presentation,
      family.certificate?.(label),
      family.effort,
    );
    const [name, relation] = [`${label.replace("-", "_")}.ari`, label.replace("-", " = ")];
    const inTpdb = earlier.labels.includes(label) ? earlier.family : "";
    const comments = [
      `@author ${RELEASE.author}`,
      `Adian's rewriting system for < a, b | ${relation} >`,
      `Expected answer: ${answer}`,
      ...(inTpdb ? [`Already in TPDB, in ${inTpdb}`] : []),
    ];
    files[`${FOLDER}/${name}`] = writeAri(adianSystem(presentation), comments.join("\n"));
    rows.push([name, relation, answer, proof, inTpdb]);
  }
  return {
    [`${FOLDER}/README.md`]: readme(
      family,
      rows.map(([, , answer]) => answer),
    ),
    [`${FOLDER}/expected.csv`]: safeCsv([
      ["file", "relation", "answer", "proof", "in-tpdb"],
      ...rows,
    ]),
    ...files,
  };
}

/** The answer, and the kind of checked proof that it has. */
async function expectedAnswer(
  presentation: Presentation,
  certificate: Certificate | undefined,
  effort: number,
): Promise<[answer: string, proof: string]> {
  const known = (await adianFacts(presentation, certificate ?? null, effort))?.proof?.proof;
  return known ? [known.kind === "loop" ? "NO" : "YES", known.kind] : ["MAYBE", ""];
}

function readme({ chosen, labels }: Family, answers: readonly string[]): string {
  const count = (answer: string): number => answers.filter((x) => x === answer).length;
  const repeated = labels.filter((label) => earlier.labels.includes(label)).length;
  return `# Adian's rewriting systems of one-relation monoids

Each file is a string rewriting system in ARI format, for full termination. \`u_v.ari\` simulates
Adian's algorithm in the monoid < a, b | u = v >, as in Definition 4 of R. Cirpons, J. D. Mitchell
and F. L. Smith, "Off with the head". If it terminates, the monoid has a decidable word problem.

The relations are ${chosen}.

## Before submitting

${repeated} of these systems are already in those authors' family, \`${earlier.family}\`, up to the names
of their letters. The column \`in-tpdb\` of \`expected.csv\` marks them, and so does a comment in each:

    grep -l "Already in TPDB" *.ari | xargs rm

All ${earlier.labels.length} problems of that family have been compared.

## Expected answers

\`expected.csv\` gives the answer for each file, and so does a comment in the file.

| Answer | Problems | Meaning |
| --- | ---: | --- |
| YES | ${count("YES")} | It terminates. The proof is a window certificate (\`windows\`) or uses standard techniques (\`steps\`). |
| NO | ${count("NO")} | It has a loop. |
| MAYBE | ${count("MAYBE")} | A short search found neither. |

Each YES and NO has a certificate that the checker of the \`one-relation-monoids\` package has
accepted. \`monoids terminate FILE\` seeks one again, and with \`--cpf3\` writes a loop for CeTA.
CPF cannot express window certificates.

## Source

${RELEASE.author}, ${RELEASE.year}, version ${RELEASE.version}.
The files are under the MIT licence.
`;
}
