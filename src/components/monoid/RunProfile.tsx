import type { RenderableProps, VNode } from "preact";
import { readTable } from "./structure/table.ts";

/** Sizes in the picture's own units, which it is stretched from. */
const [WIDTH, HEIGHT] = [600, 120];

/** The letters on either side of the head during a run, as areas above and below a line. */
export function RunProfile(
  props: RenderableProps<Record<"left" | "right" | "steps", string>>,
): VNode {
  const [left, right] = readTable(`${props.left} ${props.right}`);
  const [high, low] = [left, right].map((heights) => Math.max(1, ...heights));
  const axis = Math.round((HEIGHT * high) / (high + low));
  const area = (heights: number[], sign: number): string => {
    const steps = heights.map((height, column) => {
      const y = axis + (sign * HEIGHT * height) / (high + low);
      return `V${y.toFixed(1)}H${Math.round((WIDTH * (column + 1)) / heights.length)}`;
    });
    return `M0 ${axis}${steps.join("")}V${axis}z`;
  };
  return (
    <figure class="run-profile">
      <div>
        <svg
          viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
          preserveAspectRatio="none"
          role="img"
          aria-label={`${props.steps} replacements, with up to ${high} letters to the left of the head and ${low} to its right`}
        >
          <path class="left" d={area(left, -1)} />
          <path class="right" d={area(right, 1)} />
          <path class="axis" d={`M0 ${axis}H${WIDTH}`} />
        </svg>
        <div class="note" aria-hidden="true">
          <span>{high} left</span>
          <span>{low} right</span>
        </div>
      </div>
      <figcaption>{props.children}</figcaption>
    </figure>
  );
}
