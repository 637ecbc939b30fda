import type { Property } from "./property.ts";

export const adian: Property<"search"> = {
  key: "adian",
  title: "Adian’s system",
  description:
    "Whether Adian’s algorithm terminates, loops, or is trapped in an endless run that was not seen to repeat; none if it does not apply. If it applies from both ends, it is run on the label.",
  term: "adian-system",
  type: "choice",
  values: {
    terminates: "terminates",
    loops: "loops",
    trapped: "does not terminate",
    none: "does not apply",
    null: "not known",
  },
  absent: "none",
  sidebar: true,
  needs: "search",
  compute: ({ adian }) => (adian?.status === "unknown" ? null : (adian?.status ?? "none")),
};
