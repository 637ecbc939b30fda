import { provesTermination, type Windows } from "../../../engine/kernel/certificate/windows.ts";
import type { Presentation } from "../../../engine/kernel/words/presentation.ts";
import { article, cite } from "../../links.ts";
import { prose } from "../../markup.ts";
import { presented } from "../../tex.ts";
import type { Argument } from "../argument.ts";
import { DIVISION } from "../searched.ts";
import { walkthrough } from "./walkthrough.ts";

/** The argument of the article on window certificates, worked through for this certificate. */
export function windows(presentation: Presentation, criterion: Windows): Argument {
  const stops = provesTermination(criterion);
  const has = (kind: string): boolean => criterion.steps.some((step) => step.kind === kind);
  const fates = [
    ...(has("periodic") ? ["ends up repeating itself"] : []),
    ...(has("trap") ? ["is caught in a trap"] : []),
  ];
  const otherwise = has("trap") ? "can be seen to run for ever" : "visibly loops";
  return {
    clause: `a window certificate shows that Adian’s algorithm ${stops ? "always stops" : `either stops or ${otherwise}`}`,
    opening: prose`The [steps below](#the-window-proof) show that
    ${stops ? "no" : "every endless"} run of ${article("adian-algorithm", "Adian’s algorithm")}
    ${stops ? "is endless" : fates.join(" or ")}. ${
      stops
        ? "So the algorithm decides whether a word is left divisible by a letter."
        : prose`That can be seen when it happens, and by
          ${cite("adian-1976", "Adian’s theorem")} an endless run means “not divisible”. So it is
          decidable whether a word is left divisible by a letter.`
    } ${DIVISION}`,
    details: [
      "### The window proof",
      prose`Run the algorithm for ${presented(presentation)} as a machine that has read a prefix of a
      side and is about to read a word. At a letter that does not fit, it pushes the prefix on
      its left stack and begins another. When the word is used up, it pops the next from its right
      stack. When the side is complete, it pushes the rest of the word on the right, pops a prefix
      from the left, and reads the other side.`,
      prose`A stack is *at its floor* when nothing on it will ever be popped, as happens again
      and again in an endless run. A *window* is a finite view of the machine, and an endless run
      ends up as a path in a graph of windows. The steps take that graph apart.`,
      ...walkthrough(presentation, criterion),
    ],
  };
}
