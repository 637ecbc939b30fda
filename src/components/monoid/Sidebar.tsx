import type { RenderableProps, VNode } from "preact";
import { parsePresentation } from "../../../generator/engine/notation/parse.ts";
import { usedLetters } from "../../../generator/engine/kernel/words/presentation.ts";
import { isLinkable } from "../../../generator/pages/links.ts";
import { presentationTex, relationTex } from "../../../generator/pages/tex.ts";
import { monoidHref } from "../../links.ts";
import { SITE_NAME } from "../../../generator/pages/release.ts";
import { spell } from "../../../generator/query/columns.ts";
import { browseHref } from "../../browse/link.ts";
import { useMonoid } from "./context.ts";
import { DownloadFormats } from "./Downloads.tsx";
import { Formula } from "./Formula.tsx";
import { Link } from "./render.tsx";

const LONGEST_LABEL = 48;

/** The label, properties, downloads, related monoids and citation of a monoid. */
export function Sidebar(): VNode {
  const { label, properties, related, previous, next, bibtex } = useMonoid();
  const shortLabel = label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label;
  const neighbours = Object.entries({ Previous: previous, Next: next }).flatMap(([title, other]) =>
    other && isLinkable(other) ? [{ title, labels: [other] }] : [],
  );
  return (
    <aside class="sidebar" aria-label="About this monoid">
      <div class="key-facts">
        <h2>Properties</h2>
        <dl class="properties">
          <Row name="Label" term="label">
            <a
              class="label"
              href={isLinkable(label) ? monoidHref(label, useMonoid().links) : undefined}
            >
              {shortLabel}
            </a>
          </Row>
          {properties.map(({ name, term, value, key, is }) => (
            <Row name={name} term={term}>
              <a href={browseHref({ query: `${key}:${spell(is)}` })}>{value}</a>
            </Row>
          ))}
        </dl>
        <h2>Download</h2>
        <DownloadFormats />
      </div>
      <div class="further">
        {related.length + neighbours.length > 0 && <h2>Related monoids</h2>}
        <dl class="related">
          {[...related, ...neighbours].map(({ title, labels }) => (
            <div>
              <dt>{title}</dt>
              {labels.map((other) => (
                <dd>
                  <MonoidLink label={other} />
                </dd>
              ))}
            </div>
          ))}
        </dl>
        <h2>How to cite</h2>
        <p>
          <cite>{SITE_NAME}</cite>, monoid <span class="label">{shortLabel}</span>.
        </p>
        <details>
          <summary>BibTeX</summary>
          <pre>{bibtex}</pre>
        </details>
      </div>
    </aside>
  );
}

function Row({ name, term, children }: RenderableProps<{ name: string; term?: string }>): VNode {
  return (
    <div>
      <dt>{term ? <Link href={`/glossary/#${term}`}>{name}</Link> : name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

/** Generators are listed only where the relation alone would lose some. */
function MonoidLink({ label }: { label: string }): VNode {
  const presentation = parsePresentation(label);
  const isImplied = usedLetters(presentation).length === presentation.generators.length;
  return (
    <a href={monoidHref(label, useMonoid().links)}>
      <Formula tex={(isImplied ? relationTex : presentationTex)(presentation)} />
    </a>
  );
}
