/** Random finite semigroups, and their properties straight from the definitions. */

/** The table of the semigroup that the generators give, or undefined if it is over `limit`. */
function closure(generators, multiply, limit) {
  const elements = [...new Set(generators)];
  const count = elements.length;
  const words = elements.map((_, i) => [i]);
  for (const [index, x] of elements.entries()) {
    if (elements.length > limit) return undefined;
    for (let g = 0; g < count; g++) {
      const y = multiply(x, elements[g]);
      if (!elements.includes(y)) words[elements.push(y) - 1] = [...words[index], g];
    }
  }
  const table = elements.map((x) => elements.map((y) => elements.indexOf(multiply(x, y))));
  return { table, words, count };
}

const compose = (f, g) => Array.from(f, (point) => g[point]).join("");
const PERMUTATIONS = ["012", "021", "102", "120", "201", "210"];

/** Each gives a random element and the product: all maps, Rees matrices, and unions of groups. */
const FAMILIES = [
  (random) => {
    const degree = 2 + random(3);
    return [() => Array.from({ length: degree }, () => random(degree)).join(""), compose];
  },
  (random) => {
    const group = [["012"], ["012", "021"], PERMUTATIONS][random(3)];
    const pick = () => group[random(group.length)];
    const sandwich = [0, 1, 2].map(() => [pick(), pick()]);
    const product = (x, y) =>
      x[0] + compose(compose(x.slice(1, 4), sandwich[x[4]][y[0]]), y.slice(1, 4)) + y[4];
    return [() => `${random(2)}${pick()}${random(3)}`, product];
  },
  (random) => {
    const modulus = [6, 10, 12, 15, 30][random(5)];
    return [() => random(modulus), (x, y) => (x * y) % modulus];
  },
  (random) => {
    const parts = [
      ["0123", "0213", "1023", "1203", "3333"],
      ["012", "102", "222", ...(random(2) ? ["000"] : [])],
    ];
    const product = (x, y) =>
      compose(x.slice(0, 4), y.slice(0, 4)) + compose(x.slice(4), y.slice(4));
    return [() => parts.map((part) => part[random(part.length)]).join(""), product];
  },
];

/** `table`, a word in the first `count` elements for each element, and `count`. */
export function randomSemigroup(random, limit) {
  for (;;) {
    const [element, multiply] = FAMILIES[random(FAMILIES.length)](random);
    const semigroup = closure(Array.from({ length: 1 + random(3) }, element), multiply, limit);
    if (semigroup) return semigroup;
  }
}

export function directComparison(table, x, y) {
  const isR = (u, v) => u === v || table[u].includes(v);
  const isL = (u, v) => u === v || table.some((row) => row[u] === v);
  const [R, L] = [isR(x, y) && isR(y, x), isL(x, y) && isL(y, x)];
  return { equal: x === y, R, L, H: R && L };
}

export function directProperties(table) {
  const all = [...table.keys()];
  const identity = all.find((e) => all.every((x) => table[e][x] === x && table[x][e] === x));
  const isCentral = (x) => all.every((y) => table[x][y] === table[y][x]);
  const ideal = (x) => new Set(all.flatMap((s) => table[table[s][x]]));
  return {
    monoid: identity !== undefined,
    group: identity !== undefined && all.every((x) => table[x].includes(identity)),
    commutative: all.every(isCentral),
    // A finite simple semigroup is completely simple.
    completelySimple: all.every((x) => ideal(x).size === all.length),
    clifford:
      all.every((x) => all.some((y) => table[table[x][y]][x] === x)) &&
      all.every((x) => table[x][x] !== x || isCentral(x)),
    free: false,
  };
}
