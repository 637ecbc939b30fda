/** Pays for `steps` of work. It does not return once the budget is spent. */
export type Spend = (steps: number) => void;

class BudgetSpent extends Error {}

/** The result of `work`, or undefined if it spends more than `steps`. */
export function withBudget<T>(steps: number, work: (spend: Spend) => T): T | undefined {
  let left = steps;
  try {
    return work((cost) => {
      left -= cost;
      if (left < 0) throw new BudgetSpent();
    });
  } catch (error) {
    if (error instanceof BudgetSpent && left < 0) return undefined;
    throw error;
  }
}
