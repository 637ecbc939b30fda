/** The inequality `Σ coefficients[i] · x[variables[i]] ≤ 0`, with its variables in rising order. */
export interface Inequality {
  readonly variables: readonly number[];
  readonly coefficients: readonly number[];
}

/** A smaller system, and the way back from its whole solutions to those of the given one. */
export interface Elimination {
  readonly rest: readonly Inequality[];
  /** Sets the eliminated variables in `values`. */
  readonly extend: (values: number[]) => void;
}

/** An inequality in the system. It is dead once it has been combined with others. */
interface Row extends Inequality {
  isDead: boolean;
}

/**
 * Fourier and Motzkin's elimination of those variables from 1 to `count - 1` whose removal adds
 * few inequalities or none. In a graph this joins edges into paths, and pushes to their pops.
 */
export function eliminate(count: number, system: readonly Inequality[]): Elimination {
  // The lower bounds of variable `x` are at `2x`, and its upper bounds at `2x + 1`.
  const bounds = Array.from({ length: 2 * count }, (): Row[] => []);
  const byHash = new Map<number, Row>();
  const rows: Row[] = [];
  const pending: number[] = [];
  const isPending = new Array<boolean>(count).fill(false);
  const eliminated: { variable: number; by: Row[]; gap: number }[] = [];

  function revisit({ variables }: Inequality): void {
    for (const variable of variables) {
      if (variable > 0 && !isPending[variable]) pending.push(variable);
      isPending[variable] = true;
    }
  }

  /** Adds an inequality, unless it is empty or the last one with its hash is the same. */
  function add({ variables, coefficients }: Inequality): void {
    if (variables.length === 0) return;
    let hash = 0;
    for (let i = 0; i < variables.length; i++) {
      hash =
        (Math.imul(hash, 0x2f0b4c47) + Math.imul(variables[i], 0x1b873593) + coefficients[i]) >> 1;
    }
    const twin = byHash.get(hash);
    if (
      twin &&
      !twin.isDead &&
      same(twin.variables, variables) &&
      same(twin.coefficients, coefficients)
    )
      return;
    const row = { variables, coefficients, isDead: false };
    byHash.set(hash, row);
    rows.push(row);
    for (let i = 0; i < variables.length; i++) {
      bounds[2 * variables[i] + (coefficients[i] > 0 ? 1 : 0)].push(row);
    }
  }

  function living(index: number): Row[] {
    const list = bounds[index];
    return list.some((row) => row.isDead)
      ? (bounds[index] = list.filter((row) => !row.isDead))
      : list;
  }

  system.forEach(add);
  for (const maxGrowth of [-1, 0, 2]) {
    rows.forEach((row) => row.isDead || revisit(row));
    for (const variable of pending) {
      isPending[variable] = false;
      const [lower, upper] = [living(2 * variable), living(2 * variable + 1)];
      const size = lower.length + upper.length;
      const pairs = lower.length * upper.length;
      if (size === 0 || pairs - size > maxGrowth) continue;
      // The variable will be set to its nearest bound on one side, which must be a whole number.
      const isWhole = (side: Row[]): boolean =>
        side.length > 0 && side.every((row) => Math.abs(coefficientOf(row, variable)) === 1);
      const by = pairs === 0 ? [...lower, ...upper] : [lower, upper].find(isWhole);
      if (!by) continue;
      eliminated.push({ variable, by, gap: pairs === 0 ? 1 : 0 });
      for (const side of [lower, upper]) {
        for (const row of side) {
          row.isDead = true;
          revisit(row);
        }
      }
      for (const x of lower) for (const y of upper) add(combine(x, y, variable));
    }
    pending.length = 0;
  }

  /** A variable that is bounded on one side only keeps a `gap`, which makes its bounds strict. */
  function extend(values: number[]): void {
    for (const { variable, by, gap } of eliminated.toReversed()) {
      values[variable] = 0;
      let room = Infinity;
      for (const row of by) {
        const total = row.variables.reduce(
          (sum, x, i) => sum + row.coefficients[i] * values[x],
          gap,
        );
        room = Math.min(room, Math.floor(-total / Math.abs(coefficientOf(row, variable))));
      }
      values[variable] = Math.sign(coefficientOf(by[0], variable)) * room + 0;
    }
  }

  const rest = rows.filter((row) => !row.isDead);
  return { rest, extend };
}

function same(first: readonly number[], second: readonly number[]): boolean {
  return first.length === second.length && first.every((value, i) => value === second[i]);
}

function coefficientOf({ variables, coefficients }: Inequality, variable: number): number {
  return coefficients[variables.indexOf(variable)];
}

/** The sum of positive multiples of a lower and an upper bound in which `variable` cancels. */
function combine(lower: Inequality, upper: Inequality, variable: number): Inequality {
  const [p, q] = [coefficientOf(upper, variable), -coefficientOf(lower, variable)];
  const variables: number[] = [];
  const coefficients: number[] = [];
  for (let i = 0, j = 0; i < lower.variables.length || j < upper.variables.length;) {
    const x = i < lower.variables.length ? lower.variables[i] : 2 ** 29;
    const y = j < upper.variables.length ? upper.variables[j] : 2 ** 29;
    const sum =
      (x <= y ? p * lower.coefficients[i++] : 0) + (y <= x ? q * upper.coefficients[j++] : 0);
    if (sum === 0) continue;
    variables.push(Math.min(x, y));
    coefficients.push(sum);
  }
  return { variables, coefficients };
}
