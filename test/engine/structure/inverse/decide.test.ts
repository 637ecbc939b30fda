import { describe, expect, test } from "vitest";
import { Budget } from "../../../../generator/engine/kernel/budget.ts";
import { freelyReduce, inverse } from "../../../../generator/engine/decision/groups/free-group.ts";
import { oneRelatorGroup } from "../../../../generator/engine/decision/groups/magnus.ts";
import { seededRandom } from "../../../../generator/engine/search/random.ts";
import {
  compareInInverseMonoid,
  replays,
} from "../../../../generator/engine/structure/inverse/decide.ts";
import { findStrayPrefix } from "../../../../generator/engine/structure/inverse/prefixes.ts";
import {
  parseInversePresentation,
  parseInverseWord,
} from "../../../../generator/engine/structure/inverse/presentation.ts";
import { submonoidOf } from "../../../../generator/engine/structure/inverse/submonoid.ts";
import { framesOf } from "../../../../generator/engine/structure/inverse/frames.ts";

const O_HARE = "(abcd)(acd)(ad)(abbcd)(acd) = 1";

function ask(text, x, y, limits) {
  const presentation = parseInversePresentation(text);
  const words = [x, y].map((word) => parseInverseWord(word, presentation.generators));
  return compareInInverseMonoid(presentation, ...words, limits);
}

/** Stephen's procedure on a list of edges: whether `word` accepts `goal` within so many rounds. */
function slowlyAccepts(relator, word, goal, rounds) {
  let edges = [];
  let [size, end] = [2, word.length > 0 ? 1 : 0];
  function draw(from, to, path) {
    const stops = [from, ...path.slice(1).map(() => size++), to];
    for (const [i, x] of path.entries())
      edges.push([stops[i], x, stops[i + 1]], [stops[i + 1], -x, stops[i]]);
  }
  function fold() {
    const targets = new Map();
    for (const [from, x, to] of edges) {
      const other = targets.get(8 * from + x) ?? to;
      if (other === to) targets.set(8 * from + x, to);
      else {
        const rename = (vertex) => (vertex === Math.max(to, other) ? Math.min(to, other) : vertex);
        edges = edges.map(([p, y, q]) => [rename(p), y, rename(q)]);
        end = rename(end);
        return fold();
      }
    }
    return targets;
  }
  draw(0, end, word);
  for (let round = 0; ; round++) {
    const targets = fold();
    if (goal.reduce((at, x) => targets.get(8 * at + x), 0) === end) return true;
    if (round === rounds) return false;
    for (const vertex of new Set([0, ...edges.map(([from]) => from)]))
      draw(vertex, vertex, relator);
  }
}

/** Where a word takes a point, given what each generator does to points. */
function act(word, point, maps) {
  const points = Array.from({ length: 400 }, (_, n) => n);
  const step = (at, x) => (x > 0 ? maps[x - 1](at) : points.find((n) => maps[-x - 1](n) === at));
  return word.reduce((at, x) => (at === undefined ? at : step(at, x)), point);
}

/** The reduced products of at most so many factors. */
function productsOf(factors, most) {
  const found = new Map([["", []]]);
  for (let n = 0; n < most; n++)
    for (const start of [...found.values()])
      for (const product of factors.map((factor) => freelyReduce(start, factor)))
        found.set(String(product), product);
  return [...found.values()];
}

function expectModel({ relator }, x, y, { kind, images, values }) {
  const maps = images.map((image) => (n) => {
    const target = kind === "finite" ? image[n] : n < image[0] ? -1 : n - image[0] + image[1];
    return target >= 0 ? target : undefined;
  });
  const points = kind === "finite" ? [...values[0].keys()] : [0, ...values.map(([i]) => i)];
  expect(points.map((point) => act(relator, point, maps))).toEqual(points);
  expect(points.some((point) => act(x, point, maps) !== act(y, point, maps))).toBe(true);
}

describe("on seeded questions", () => {
  const random = seededRandom("inverse");
  const word = (least, most) =>
    Array.from(
      { length: least + random(most - least + 1) },
      () => (1 + random(2)) * (random(3) ? 1 : -1),
    );
  const insert = (x, part) => x.toSpliced(random(x.length + 1), 0, ...part);
  const monoid = () => ({ generators: ["a", "b"], relator: word(1, 5) });

  test("2,000 answers agree with a slow Stephen's procedure, and their models hold", () => {
    const counts = {};
    for (let i = 0; i < 2_000; i++) {
      const presentation = monoid();
      const [x, u] = [word(0, 3), word(1, 2)];
      const y = random(4) ? insert(x, [...u, ...inverse(u)]) : word(0, 3);
      const { kind, evidence } = compareInInverseMonoid(presentation, x, y, { steps: 150_000 });
      counts[evidence?.kind ?? kind] = (counts[evidence?.kind ?? kind] ?? 0) + 1;
      const question = JSON.stringify([presentation.relator, x, y]);
      const agree = (rounds) =>
        slowlyAccepts(presentation.relator, x, y, rounds) &&
        slowlyAccepts(presentation.relator, y, x, rounds);
      if (kind !== "equal") expect(agree(1), question).toBe(false);
      else if (evidence.kind === "stephen" && evidence.sites.every(({ length }) => length < 3))
        expect(agree(2), question).toBe(true);
      if (evidence?.images) expectModel(presentation, x, y, evidence);
    }
    expect(Object.keys(counts)).toEqual(
      expect.arrayContaining(["stephen", "closed-graph", "group", "bicyclic", "monoid"]),
    );
    expect(counts.unknown).toBeLessThan(100);
  });

  test("words that the laws and the relation join are found equal", () => {
    for (let i = 0; i < 1_000; i++) {
      const presentation = monoid();
      const [u, v, rest] = [word(1, 3), word(1, 3), word(0, 2)];
      const [e, f] = [u, v].map((x) => [...x, ...inverse(x)]);
      const sides = random(2)
        ? [
            [...e, ...f],
            [...f, ...e],
          ]
        : [[...e, ...u], u];
      const [x, y] = sides.map((side) =>
        insert(insert([...rest, ...side], presentation.relator), inverse(presentation.relator)),
      );
      const answer = compareInInverseMonoid(presentation, x, y);
      expect(answer.kind, JSON.stringify([presentation.relator, x, y])).toBe("equal");
    }
  });

  test("no prefix strays from a graph that a slow Stephen's procedure finds to accept the word", () => {
    const counts = { stray: 0, light: 0, accepted: 0 };
    for (let i = 0; i < 1_000; i++) {
      const [presentation, x, u] = [monoid(), word(0, 2), word(1, 3)];
      const words = [x, insert(x, [...u, ...inverse(u)])];
      const [group, budget] = [oneRelatorGroup(presentation.relator), new Budget()];
      const stray = findStrayPrefix(presentation, words, (w) => group.isTrivial(w, budget), budget);
      const accepts = slowlyAccepts(presentation.relator, ...words, 1);
      expect(stray && accepts, JSON.stringify([presentation.relator, words])).toBeFalsy();
      if (stray) counts[stray.omitted === undefined ? "stray" : "light"]++;
      if (stray?.omitted !== undefined) {
        const isTrivial = (w) => group.isTrivial(w, budget);
        const prefixes = (w) => Array.from({ length: w.length + 1 }, (_, n) => w.slice(0, n));
        const target = inverse(words[stray.word].slice(0, stray.length));
        const starts = prefixes(words[1 - stray.word]);
        const products = productsOf(prefixes(presentation.relator), 2);
        expect(starts.some((s) => products.some((p) => isTrivial([...target, ...s, ...p])))).toBe(
          false,
        );
      }
      if (accepts) counts.accepted++;
    }
    expect(Math.min(counts.stray, counts.light, counts.accepted)).toBeGreaterThan(50);
  });

  test("a submonoid of a free group has the short words that products give, and no others", () => {
    for (let i = 0; i < 100; i++) {
      const factors = [word(1, 3), word(1, 2)].map((w) => freelyReduce(w));
      const products = new Set(productsOf(factors, 10).map(String));
      const has = submonoidOf(factors, new Budget());
      for (const w of productsOf([[1], [-1], [2], [-2]], 2)) {
        expect(has(w), JSON.stringify([factors, w])).toBe(products.has(String(w)));
      }
    }
  });

  test("each frame of a picture maps onto the next when it folds", () => {
    for (let i = 0; i < 50; i++) {
      const frames = framesOf(monoid(), word(0, 4), undefined);
      for (const [index, { kind, edges, links, end }] of frames.entries()) {
        if (kind !== "folded") continue;
        const before = frames[index - 1];
        const names = (list, at) =>
          new Set(list.map((e) => `${at(e.from)} ${e.generator} ${at(e.to)}`));
        expect(names(before.edges, (vertex) => links[vertex])).toEqual(
          names(edges, (vertex) => vertex),
        );
        expect([links[0], links[before.end]]).toEqual([0, end]);
      }
    }
  });
});

test.each(["abcd", "acd", "ad", "abbcd"])("%s is a unit of the O'Hare monoid", (piece) => {
  for (const word of [`(${piece})(${piece})^-1`, `(${piece})^-1 (${piece})`])
    expect(ask(O_HARE, word, "1").kind).toBe("equal");
});

test.each(["a", "b", "c", "d", "ab", "ac", "abc"])("%s is not", (word) => {
  expect(ask(O_HARE, `(${word}) (${word})^-2 (${word})`, "1").kind).toBe("different");
});

test("aabbaabab = 1 is a group", () => {
  for (const word of ["a a^-1", "a^-1 a", "b b^-1", "b^-1 b"])
    expect(ask("aabbaabab = 1", word, "1").kind).toBe("equal");
  expect(ask("aabbaabab = 1", "b^9 aabab aabb b^-9", "1").evidence.kind).toBe("units");
  expect(ask("aabbaabab = 1", "ab", "ba").evidence.kind).toBe("group");
});

test("in a group with an unused letter, a finite inverse monoid tells idempotents apart", () => {
  const presentation = parseInversePresentation("<a,b,c | abba = 1>");
  const [x, y] = ["ab c c^-1 (ab)^-1", "ba c c^-1 (ba)^-1"].map((text) =>
    parseInverseWord(text, presentation.generators),
  );
  const { evidence } = compareInInverseMonoid(presentation, x, y);
  expect(evidence.kind).toBe("finite");
  expectModel(presentation, x, y, evidence);
});

test("in aabb = 1, b⁻¹a⁻¹ is no product of prefixes", () => {
  expect(ask("aabb=1", "1", "b^-1 a^-1 a b")).toEqual({
    kind: "different",
    evidence: { kind: "prefix", word: 1, length: 2, weights: [1, -1] },
  });
});

test("in a⁻¹ba⁻¹b⁻¹ = 1, the prefixes without b give only powers of a⁻¹", () => {
  expect(ask("a^-1 b a^-1 b^-1 = 1", "a a^-1", "1")).toEqual({
    kind: "different",
    evidence: { kind: "prefix", word: 0, length: 1, weights: [0, 1], omitted: 1 },
  });
});

test.each(["a^500 b^500", "a^500 a^-500"])("%s is 1 in ab = 1, within a few steps a loop", (x) => {
  expect(ask("ab = 1", x, "1", { steps: 5_000_000 }).kind).toBe("equal");
});

test("a spent budget gives unknown", () => {
  expect(ask(O_HARE, "(ad)^-1 ad", "1", { steps: 1_000 })).toMatchObject({ kind: "unknown" });
});

test("forged runs do not replay", () => {
  const presentation = parseInversePresentation("ab = 1");
  const check = (words, evidence) => replays(presentation, words, evidence, new Budget());
  const start = [{ after: 0, path: [] }];
  expect(check([[], [1, 2]], { kind: "stephen", sites: [start, start] })).toBe(true);
  expect(check([[], [1, 2]], { kind: "stephen", sites: [[], start] })).toBe(false);
  // A loop may be sewn on only at a vertex that the graph has.
  const outside = [
    { after: 0, path: [2] },
    { after: -1, path: [] },
  ];
  expect(check([[], [2, 1]], { kind: "stephen", sites: [outside, outside] })).toBe(false);
  expect(check([[], [1, 2]], { kind: "closed-graph", word: 0, sites: [] })).toBe(false);
  expect(check([[], [2, 1]], { kind: "units", sites: start })).toBe(false);
});
