/** Terms as plain trees, with the laws and the meaning of a term written out apart from the engine. */

/** A random term: an array of letters and of `{ base, q }`, which is base^(ω+q). */
export function randomTerm(random, height, letters = "xyz") {
  const term = Array.from({ length: 1 + random(3) }, () =>
    height > 0 && random(3) === 0
      ? { base: randomTerm(random, random(height), letters), q: random(7) - 3 }
      : letters[random(letters.length)],
  );
  if (height === 0) return term;
  const tall = { base: randomTerm(random, height - 1, letters), q: random(7) - 3 };
  return term.toSpliced(random(term.length + 1), random(2), tall);
}

export function heightOfTerm(term) {
  return Math.max(0, ...term.map((x) => (x.base ? 1 + heightOfTerm(x.base) : 0)));
}

export function textOf(term) {
  const exponent = (q) => (q < 0 ? `(w${q})` : `(w+${q})`);
  return term.map((x) => (x.base ? `(${textOf(x.base)})^${exponent(x.q)}` : x)).join(" ");
}

const copies = (base, n) => Array(n).fill(base).flat();

/** Other ways to write base^(ω+q), one for each of the identities (14) to (19). */
const LAWS = [
  ({ base, q }) => [...base, { base, q: q - 1 }],
  ({ base, q }) => [{ base, q: q - 1 }, ...base],
  ({ base, q }, random) => {
    const cut = random(base.length);
    const [u, v] = [base.slice(0, cut), base.slice(cut)];
    return [...u, { base: [...v, ...u], q: q - 1 }, ...v];
  },
  ({ base, q }, random) => {
    const r = random(5) - 2;
    return [
      { base, q: r },
      { base, q: q - r },
    ];
  },
  ({ base, q }, random) => {
    const n = 2 + random(2);
    const quotient = Math.floor(q / n);
    return [{ base: copies(base, n), q: quotient }, ...copies(base, q - n * quotient)];
  },
  ({ base, q }, random) => {
    const [r, s] = [random(5) - 2, random(5) - 2];
    const nested = { base: [{ base, q: r }], q: s };
    return r * s === q ? [nested] : [nested, { base, q: q - r * s }];
  },
];

function applyLaw(term, random) {
  const places = [...term.keys()].filter((i) => term[i].base);
  const place = places[random(places.length)];
  const { base, q } = term[place];
  const replacement =
    heightOfTerm(base) > 0 && random(2) === 0
      ? [{ base: applyLaw(base, random), q }]
      : LAWS[random(LAWS.length)](term[place], random);
  return term.toSpliced(place, 1, ...replacement);
}

/** Two terms of at most `height`, made from one by up to `laws` uses of the laws each. */
export function lawfulIdentity(random, height, laws = 8) {
  const seed = randomTerm(random, 1 + random(height), "xyz".slice(0, 2 + random(2)));
  return [seed, seed].map((term) => {
    for (let i = 0; i < laws; i++) {
      const next = applyLaw(term, random);
      if (heightOfTerm(next) <= height) term = next;
    }
    return term;
  });
}

/** The term with one letter or exponent changed, dropped or moved. */
export function mutate(term, random) {
  const place = random(term.length);
  const x = term[place];
  if (x.base && random(3) > 0) return term.with(place, { ...x, base: mutate(x.base, random) });
  if (term.length > 1 && random(2) === 0) {
    const rest = term.toSpliced(place, 1);
    return random(2) === 0 ? rest : rest.toSpliced(random(term.length), 0, x);
  }
  return term.with(place, x.base ? { ...x, q: x.q + 1 + random(6) } : "xyz"[random(3)]);
}

/** The value of a term in a finite semigroup, by the definition of the pseudoinverse. */
export function evaluate(term, values, multiply) {
  const factors = term.map((x) => {
    if (!x.base) return values[x];
    const element = evaluate(x.base, values, multiply);
    const powers = [element];
    for (let next; !powers.includes((next = multiply(powers.at(-1), element)));) powers.push(next);
    const idempotent = powers.find((e) => multiply(e, e) === e);
    const inverse = multiply(
      idempotent,
      powers.find((y) => multiply(multiply(idempotent, y), element) === idempotent),
    );
    return Array(Math.abs(x.q))
      .fill(x.q < 0 ? inverse : element)
      .reduce((y, z) => multiply(y, z), idempotent);
  });
  return factors.reduce((y, z) => multiply(y, z));
}
