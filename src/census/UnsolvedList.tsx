import type { JSX } from "preact";
import { ROUTES, type Census } from "../../generator/catalogue/census/result.ts";
import { censusIndex } from "../../generator/catalogue/enumerations.ts";
import { parsePresentation } from "../../generator/engine/kernel/words/parse.ts";
import { figure } from "../figures.ts";
import { href, monoidHref } from "../links.ts";
import { presentationHtml, relationHtml } from "../word-html.ts";

/** How many presentations the published table leaves unsolved. */
export const PUBLISHED_UNSOLVED = ROUTES.filter(({ route }) => route.startsWith("unsolved")).reduce(
  (sum, { published }) => sum + (published ?? 0),
  0,
);

/** The unsolved members of the census, shortest first, in words that fit their number. */
export function UnsolvedList({ census }: { census: Census }): JSX.Element {
  const { total, unsolved } = census;
  const members = (
    <>
      {figure(total)} presentations in the <a href={href("/census/")}>census</a>
    </>
  );
  if (unsolved.length === 0) {
    return (
      <p class="lede">
        None. All {members} have a checked proof that their word problem is decidable. The problem
        is still open for one-relation monoids in general, so the unsolved cases lie among longer
        relations.
      </p>
    );
  }
  const isOne = unsolved.length === 1;
  const shortest = presentationHtml(parsePresentation(unsolved[0]));
  return (
    <>
      <p class="lede">
        Of the {members}, {figure(unsolved.length)} {isOne ? "has" : "have"} no certificate here.{" "}
        {isOne ? "It is" : "None is shorter than"}{" "}
        <a href={monoidHref(unsolved[0])} dangerouslySetInnerHTML={{ __html: shortest }} />.
      </p>
      <p>
        “Unsolved” is a statement about the methods tried here, and is no evidence that a word
        problem is undecidable. {isOne ? "Its" : "Each"} page says what was tried, and how far.
        Adian’s rewriting {isOne ? "system for it is" : "systems for them are"} in{" "}
        <a href={href("/downloads/unsolved.zip")}>one archive</a>, laid out for the Termination
        Problems Data Base.
      </p>
      <div class="scroll" tabIndex={0} data-pagefind-ignore>
        <table class="listing">
          <thead>
            <tr>
              <th scope="col">Relation</th>
              <th scope="col" class="number">
                Letters
              </th>
              <th scope="col">Adian’s system</th>
            </tr>
          </thead>
          <tbody>
            {unsolved.map((label) => (
              <Row label={label} census={census} />
            ))}
          </tbody>
        </table>
      </div>
      <p class="note">
        Where no loop is known, a proof that the system terminates would solve the word problem.
        Where it loops, there is no such proof, and the endless runs have to be recognised instead.
      </p>
    </>
  );
}

function Row({ label, census }: { label: string; census: Census }): JSX.Element {
  const presentation = parsePresentation(label);
  const { route } = census.outcomes[census.members[censusIndex(label) ?? -1]];
  const html = relationHtml(presentation, { powers: false });
  return (
    <tr>
      <th scope="row">
        <a href={monoidHref(label)} dangerouslySetInnerHTML={{ __html: html }} />
      </th>
      <td class="number">
        {presentation.lhs.length} + {presentation.rhs.length}
      </td>
      <td>{route === "unsolved-loop" ? "loops" : "no loop known"}</td>
    </tr>
  );
}
