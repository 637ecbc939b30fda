import type { VNode } from "preact";
import { wordHtml } from "../../../word-html.ts";

/** A word of the machine, such as `ba`, or one of its copies in a graph, such as `ba2`. */
export function Name({ of, letters }: Record<"of" | "letters", string>): VNode {
  const [word, copy] = of.split(/(\d+)/);
  const html = wordHtml(word, letters.split(" "));
  return <span dangerouslySetInnerHTML={{ __html: copy ? `${html}<sub>${copy}</sub>` : html }} />;
}
