import type { CompleteSystem } from "../../kernel/certificate/complete-system.ts";
import type { Order } from "../../kernel/rewriting/order.ts";
import { findOrder } from "../termination/orders.ts";
import type { Presentation } from "../../kernel/words/presentation.ts";

/** A shortlex order, or else a recursive path order, in which the rules decrease, if one is found. */
export function plainOrderOf(
  { generators }: Presentation,
  { definitions, rules, order }: CompleteSystem,
): Order | undefined {
  if (order?.levels.length === 1 && !order.weights && !order.reversed) return order;
  const found = findOrder({ size: generators.length + definitions.length, rules }, 100_000);
  return found && { levels: found.levels, ...(found.reversed && { reversed: true }) };
}
