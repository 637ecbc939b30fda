import type { VNode } from "preact";
import { STACKS } from "../../../../generator/engine/kernel/certificate/windows/graph.ts";
import { Name } from "./Name.tsx";

/** The weight of each symbol of the two stacks. `writeWeights` gives the attributes. */
export function WindowWeights(props: Record<"left" | "right" | "letters", string>): VNode {
  return (
    <dl class="window-weights">
      {STACKS.filter((stack) => props[stack]).map((stack) => (
        <div>
          <dt>On the {stack}</dt>
          <dd>
            {props[stack].split(" ").map((pair) => {
              const [name, weight] = pair.split(":");
              return [
                <span>
                  <Name of={name} letters={props.letters} />{" "}
                  {weight.replace("..", " to ").replaceAll("-", "−")}
                </span>,
                " ",
              ];
            })}
          </dd>
        </div>
      ))}
    </dl>
  );
}
