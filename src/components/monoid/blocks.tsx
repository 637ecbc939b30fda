import type { RenderableProps, VNode } from "preact";

/** The names of a monoid, under its presentation. */
export function Names({ children }: RenderableProps<object>): VNode {
  return <div class="names">{children}</div>;
}

/** The verdict, in the colour of its method. */
export function Verdict({ method, children }: RenderableProps<{ method: string }>): VNode {
  return (
    <div class="verdict" data-method={method}>
      {children}
    </div>
  );
}

/** Small print. */
export function Note({ children }: RenderableProps<object>): VNode {
  return <div class="note">{children}</div>;
}

/** A subsection whose heading stands in its first line. */
export function RunIn({ children }: RenderableProps<object>): VNode {
  return <div class="brief">{children}</div>;
}

/** Matter that is folded away until it is wanted. */
export function Details({ summary, children }: RenderableProps<{ summary: string }>): VNode {
  return (
    <details>
      <summary>{summary}</summary>
      {children}
    </details>
  );
}
