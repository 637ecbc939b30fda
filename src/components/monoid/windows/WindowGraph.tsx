import type { ComponentChildren, RenderableProps, VNode } from "preact";
import { Name } from "./Name.tsx";

/** Sizes in the picture's own units. The style sheet makes a row of the table as high as `ROW`. */
const [ROW, WIDTH, AXIS] = [24, 46, 41];

const ACTIONS: Record<string, string> = { "+": "push", "-": "pop", "!": "bury" };
const FLOORS: Record<string, string> = { "left+right": "both" };

/** Edges of a graph of windows, one to a row, with arrows to where they lead. See `writeListing`. */
export function WindowGraph(props: RenderableProps<Record<"rows" | "letters", string>>): VNode {
  const rows = props.rows.split(" ").map((row) => {
    const [prefix, word, floors, left, right, gain, next] = row.split(",");
    return { prefix, word, floors, left, right, gain, next: Number(next) };
  });
  const hasWeights = rows[0].gain !== "";
  const actions = rows.flatMap(({ left, right }) => [left, right]).join();
  const name = (word: string): ComponentChildren =>
    word && <Name of={word} letters={props.letters} />;
  const action = (text: string): ComponentChildren =>
    text && [ACTIONS[text[0]], " ", name(text.slice(1))];
  return (
    <figure class="window-graph">
      <div class="scroll" tabindex={0}>
        <svg viewBox={`0 0 ${WIDTH} ${ROW * (rows.length + 1)}`} aria-hidden="true">
          <path d={rows.map(({ next }, row) => arrow(row, next)).join("")} />
          <path
            class="windows"
            d={rows.map(({ word }, row) => (word ? `M${AXIS} ${middle(row)}h0` : "")).join("")}
          />
        </svg>
        <table>
          <thead>
            <tr>
              <th>Row</th>
              <th>Window</th>
              <th>Floor</th>
              <th>Left stack</th>
              <th>Right stack</th>
              {hasWeights && <th class="number">Weight</th>}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ prefix, word, floors, left, right, gain, next }, row) => (
              <tr>
                <td>
                  {row + 1}
                  {next >= 0 && next !== row + 1 && `→${next + 1}`}
                </td>
                <td>{word ? [name(prefix), " | ", name(word)] : "or"}</td>
                <td>{FLOORS[floors] ?? floors}</td>
                <td>{action(left)}</td>
                <td>{action(right)}</td>
                {hasWeights && (
                  <td class="number">{gain.replace(/^(?=[1-9])/, "+").replace("-", "−")}</td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <figcaption>
        {props.children}{" "}
        <p>
          A row leads to the next unless it names another. The bar stands between the prefix that
          has been read and the word that comes next.
          {actions.includes("!") && " A buried symbol is never popped, and has no weight."}
          {/\d/.test(actions) &&
            " Subscripts tell apart the symbols that refinement has made of one word."}
        </p>
      </figcaption>
    </figure>
  );
}

/** The height of the middle of a row, under the table's head. */
function middle(row: number): number {
  return ROW * (row + 1.5);
}

/** Straight down to the next row, or else in an arc, which is wider the further it goes. */
function arrow(row: number, next: number): string {
  const [from, to] = [row, next].map(middle);
  if (next < 0 || next === row + 1) return `M${AXIS} ${from + 4}v${ROW - 9}m-3-4l3 4l3-4`;
  const bulge = Math.max(AXIS - 22 - 3 * Math.abs(next - row), -10);
  return `M${AXIS - 4} ${from + 2}C${bulge} ${from + 6} ${bulge} ${to - 2} ${AXIS - 5} ${to - 2}m-4-3l4 3l-4 3`;
}
