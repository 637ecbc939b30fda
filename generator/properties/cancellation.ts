import { claim, type Property } from "./property.ts";

export const cancellative: Property<"relation"> = {
  key: "cancellative",
  title: "Cancellative",
  description: "The sides on which it is cancellative.",
  term: "cancellative",
  type: "choice",
  values: { both: "yes", left: "on the left", right: "on the right", neither: "on neither side" },
  sided: true,
  sidebar: true,
  needs: "relation",
  compute: ({ leftCancellative: left, rightCancellative: right }) =>
    left.value ? (right.value ? "both" : "left") : right.value ? "right" : "neither",
};

export const leftCancellative = claim({
  key: "left-cancellative",
  title: "Left cancellative",
  description: "Whether xy = xz implies y = z.",
  sided: true,
});

export const rightCancellative = claim({
  key: "right-cancellative",
  title: "Right cancellative",
  description: "Whether yx = zx implies y = z.",
  sided: true,
});

export const embedsInGroup = claim({
  key: "embeds-in-group",
  title: "Embeds in a group",
  description: "Whether it is a submonoid of a group.",
  term: "group-embeddable",
  routine: { false: "not embeddable in a group" },
});

export const group = claim({
  key: "group",
  title: "Group",
  description: "Whether every element is a unit.",
  term: "unit",
  routine: { false: "not a group" },
});
