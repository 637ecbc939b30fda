import { Budget } from "../../kernel/budget.ts";
import { WordGraph } from "./graph.ts";
import type { InversePresentation, InverseWord } from "./presentation.ts";
import { expansions, vertexAt, type Site } from "./stephen.ts";

export interface Edge {
  readonly from: number;
  readonly to: number;
  /** Numbered from 0. */
  readonly generator: number;
  /** Whether it has just been drawn, or else lies on the path of the goal. */
  readonly isMarked: boolean;
}

/** One picture of Stephen's procedure. Its vertices are numbered from 0, which is the start. */
export interface Frame {
  /** A word is laid out as a path or sewn on as a loop, and then the graph is folded. */
  readonly kind: "path" | "sewn" | "folded";
  readonly size: number;
  readonly end: number;
  readonly edges: readonly Edge[];
  /** If sewn, the vertex of the last frame that each grows from. If folded, where each of those went. */
  readonly links: readonly number[];
  readonly acceptsGoal: boolean;
  readonly isClosed: boolean;
}

const [MOST_VERTICES, MOST_LOOPS] = [100, 20];

/**
 * The graph of `word` as it grows and folds, for as long as it is small enough to draw. The relator is
 * sewn on at `sites`, or else wherever the search would sew it.
 */
export function framesOf(
  presentation: InversePresentation,
  word: InverseWord,
  goal: InverseWord | undefined,
  sites: readonly Site[] = firstSites(presentation, word),
): Frame[] {
  const { generators, relator } = presentation;
  if (word.length >= MOST_VERTICES) return [];
  const graph = new WordGraph(generators.length, word, new Budget());
  const unfolded = { acceptsGoal: false, isClosed: false };
  const line = Array.from(graph.spine.keys());
  const path = { size: line.length, end: word.length, edges: edgesAlong(line, word), links: [] };
  const frames: Frame[] = [{ kind: "path", ...path, ...unfolded }];

  /** Adds the frame into which the last one folds, whose vertices were these. It gives its own. */
  function fold(before: readonly number[]): number[] {
    const vertices = graph.vertices();
    const numberOf = (vertex: number): number => vertices.indexOf(graph.find(vertex));
    const acceptsGoal = goal !== undefined && graph.accepts(goal);
    const accepting = acceptsGoal ? edgesAlong(trace(graph, 0, goal).map(numberOf), goal) : [];
    const marked = new Set(accepting.map(({ from, generator }) => `${from} ${generator}`));
    const edges = vertices.flatMap((vertex, from) =>
      generators.flatMap((_, generator) => {
        const to = graph.step(vertex, generator + 1);
        if (to === undefined) return [];
        return { from, to: numberOf(to), generator, isMarked: marked.has(`${from} ${generator}`) };
      }),
    );
    frames.push({
      kind: "folded",
      size: vertices.length,
      end: numberOf(graph.spine[word.length]),
      edges,
      links: before.map(numberOf),
      acceptsGoal,
      isClosed: vertices.every((vertex) => graph.hasLoop(vertex, relator)),
    });
    return vertices;
  }

  let vertices = fold(graph.spine);
  for (const site of sites.slice(0, MOST_LOOPS)) {
    const vertex = vertexAt(graph, site);
    if (vertex === undefined || vertices.length + relator.length > MOST_VERTICES) break;
    const { size, end, edges } = frames[frames.length - 1];
    const base = vertices.indexOf(vertex);
    const fresh = relator.slice(1).map((_, i) => size + i);
    frames.push({
      kind: "sewn",
      size: size + fresh.length,
      end,
      edges: [
        ...edges.map((edge) => ({ ...edge, isMarked: false })),
        ...edgesAlong([base, ...fresh, base], relator),
      ],
      links: [...vertices.keys(), ...fresh.map(() => base)],
      ...unfolded,
    });
    graph.sew(vertex, relator);
    vertices = fold([...vertices, ...trace(graph, vertex, relator).slice(1, -1)]);
  }
  return frames;
}

function firstSites(presentation: InversePresentation, word: InverseWord): Site[] {
  if (word.length + presentation.relator.length > MOST_VERTICES) return [];
  const budget = new Budget();
  const graph = new WordGraph(presentation.generators.length, word, budget);
  const sites = [];
  for (const site of expansions(presentation, graph, budget))
    if (sites.push(site) === MOST_LOOPS) break;
  return sites;
}

/** The vertices on the path of a word that can be read from `start`. */
function trace(graph: WordGraph, start: number, word: InverseWord): number[] {
  const path = [start];
  for (const x of word) path.push(graph.step(path[path.length - 1], x) ?? start);
  return path;
}

function edgesAlong(path: readonly number[], word: InverseWord): Edge[] {
  return word.map((x, i) => {
    const [from, to] = x > 0 ? [path[i], path[i + 1]] : [path[i + 1], path[i]];
    return { from, to, generator: Math.abs(x) - 1, isMarked: true };
  });
}
