import type { Heading } from "mdast";
import type { VNode } from "preact";

/** `adians-algorithm` for "Adian’s algorithm". Other sites link to these. */
export function anchorOf(heading: Heading): string | undefined {
  return (
    titleOf(heading)
      .toLowerCase()
      .replace(/[^a-z ]/g, "")
      .replaceAll(" ", "-") || undefined
  );
}

/** A line of links to the sections of a page. */
export function Contents({ headings }: { headings: readonly Heading[] }): VNode {
  return (
    <nav class="contents no-print" aria-label="Contents">
      {headings.map((heading) => [<a href={`#${anchorOf(heading)}`}>{titleOf(heading)}</a>, " "])}
    </nav>
  );
}

function titleOf({ children }: Heading): string {
  return children.map((child) => (child.type === "text" ? child.value : "")).join("");
}
