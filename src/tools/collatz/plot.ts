import type { Orbit } from "../../../generator/engine/structure/collatz.ts";
import { figure } from "../../../generator/reports/count.ts";

const [WIDTH, HEIGHT] = [480, 190];
const [LEFT, RIGHT, TOP, BOTTOM] = [52, 474, 12, 166];
const MOST_POINTS = 800;

/** The lengths of an orbit's two words against the step, as SVG. Each line follows a word through swaps. */
export function orbitPlot({ moves, lengths, ending }: Orbit): string {
  let isSwapped = false;
  const tracks = lengths.map(([x, y], step) => {
    if (moves[step - 1] === "swap") isSwapped = !isSwapped;
    return isSwapped ? [y, x] : [x, y];
  });
  const steps = Math.max(moves.length, 1);
  const longest = lengths.reduce((most, pair) => Math.max(most, ...pair), 1);
  const across = (step: number): number => Math.round(LEFT + ((RIGHT - LEFT) * step) / steps);
  const up = (length: number): number => Math.round(BOTTOM - ((BOTTOM - TOP) * length) / longest);

  const stride = Math.ceil(tracks.length / MOST_POINTS);
  const line = (track: number): string =>
    tracks
      .flatMap((pair, step) =>
        step % stride === 0 || step === moves.length ? `${across(step)},${up(pair[track])}` : [],
      )
      .join(" ");
  const text = (x: number, y: number, anchor: string, content: string): string =>
    `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;
  const label = `The lengths of two words over ${moves.length} steps. The greatest is ${longest}.`;
  return [
    `<svg class="orbit-plot" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${label}">`,
    ending.kind === "loop"
      ? `<path class="period" d="M${across(ending.from)} ${TOP}H${RIGHT}V${BOTTOM}H${across(ending.from)}z"/>`
      : "",
    `<path class="axes" d="M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}"/>`,
    `<polyline points="${line(0)}"/><polyline class="second" points="${line(1)}"/>`,
    text(LEFT - 6, TOP + 5, "end", figure(longest)),
    text(LEFT - 6, (TOP + BOTTOM) / 2, "end", "letters"),
    text(LEFT - 6, BOTTOM + 4, "end", "0"),
    text((LEFT + RIGHT) / 2, HEIGHT - 6, "middle", "steps"),
    text(RIGHT, HEIGHT - 6, "end", figure(steps)),
    "</svg>",
  ].join("");
}

/** What the lines and the shading of the plot mean. */
export function plotLegend({ ending }: Orbit): string {
  const shading = ending.kind === "loop" ? " The shaded steps repeat." : "";
  return `The solid line follows the length of the first word, and the dashed line that of the second.${shading}`;
}
