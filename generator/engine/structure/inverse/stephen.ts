/** Stephen's procedure, and the record of a run that lets it be done again with no search. */
import { within, type Budget } from "../../kernel/budget.ts";
import { freelyReduce, inverse, pushReduced } from "../../decision/groups/free-group.ts";
import { WordGraph } from "./graph.ts";
import type { InversePresentation, InverseWord } from "./presentation.ts";

/** The vertex that is reached by the first `after` letters of the graph's word, and then by `path`. */
export interface Site {
  readonly after: number;
  readonly path: InverseWord;
}

/** How a run ends: the graph accepts the goal, or has the relator at every vertex and does not. */
export interface Run {
  readonly kind: "accepts" | "closes";
  /** Where the relator was sewn on, in order. */
  readonly sites: readonly Site[];
}

/** A vertex that a breadth-first search has reached, and how. */
interface Visit {
  readonly vertex: number;
  readonly after: number;
  readonly distance: number;
  readonly letter?: number;
  readonly from?: Visit;
}

/** What a vertex costs to keep in a search, in steps and in letters. */
const OVERHEAD = 12;
/** A loop that shares 0, 1 or 2 edges with the graph seldom folds it, so its distance counts more. */
const DELAYS = [8, 4, 2];
const TRIMMING_STEPS = 4_000_000;
/** Sewing along the goal stops when the paths to its sites have so many letters. */
const MOST_PATH_LETTERS = 4_000_000;

/**
 * Sews on the relator wherever it is missing, and yields each site once it has done so. Round `r` does
 * that for the vertices within `r` steps of the Munn tree, but see `DELAYS`. It returns if the graph closes.
 */
export function* expansions(
  { generators, relator }: InversePresentation,
  graph: WordGraph,
  budget: Budget,
): Generator<Site> {
  const letters = generators.flatMap((_, i) => [i + 1, -i - 1]);
  for (let radius = 0; ; radius++) {
    const visits = new Map<number, Visit>();
    for (const [after, end] of graph.spine.entries()) {
      const vertex = graph.find(end);
      if (!visits.has(vertex)) visits.set(vertex, { vertex, after, distance: 0 });
    }
    let sphere = [...visits.values()];
    budget.spend(graph.spine.length);
    for (let distance = 0; distance < radius && sphere.length > 0; distance++) {
      budget.spend(sphere.length * (OVERHEAD + letters.length));
      budget.hold(visits.size * OVERHEAD);
      sphere = sphere.flatMap((from) =>
        letters.flatMap((letter) => {
          const vertex = graph.step(from.vertex, letter);
          if (vertex === undefined || visits.has(vertex)) return [];
          const visit = { vertex, after: from.after, distance: distance + 1, letter, from };
          visits.set(vertex, visit);
          return visit;
        }),
      );
    }
    let isClosed = sphere.length === 0;
    for (const visit of visits.values()) {
      if (graph.hasLoop(visit.vertex, relator)) continue;
      isClosed = false;
      if (visit.distance * (DELAYS[graph.overlap(visit.vertex, relator)] ?? 1) > radius) continue;
      graph.sew(visit.vertex, relator);
      yield siteOf(visit);
    }
    if (isClosed) return;
  }
}

function siteOf(visit: Visit): Site {
  const path = [];
  for (let at = visit; at.from && at.letter; at = at.from) path.push(at.letter);
  return { after: visit.after, path: path.reverse() };
}

/**
 * Reads `goal` from the start. Where its next edge is missing, this sews on the loop that supplies it
 * and shares most with the graph. It reaches far vertices, as for aⁿbⁿ in ab = 1, with no search.
 */
function sewAlong(
  relator: InverseWord,
  graph: WordGraph,
  goal: InverseWord,
  budget: Budget,
): Site[] {
  const loops = [relator, inverse(relator)];
  const [path, sites]: [number[], Site[]] = [[], []];
  let [at, held] = [graph.spine[0], 0];
  for (const x of goal) {
    if (graph.step(at, x) === undefined) {
      let best: { base: number; back: InverseWord } | undefined;
      for (const loop of loops) {
        for (let i = loop.lastIndexOf(x); i > (best?.back.length ?? -1); i--) {
          budget.spend(loop[i] === x ? i + 1 : 1);
          if (loop[i] !== x) continue;
          const back = inverse(loop.slice(0, i));
          const base = graph.read(at, back);
          if (base !== undefined) best = { base, back };
        }
      }
      if (!best || (held += path.length) > MOST_PATH_LETTERS) break;
      budget.spend(OVERHEAD + path.length);
      graph.sew(best.base, relator);
      sites.push({ after: 0, path: freelyReduce(path, best.back) });
    }
    at = graph.step(at, x) as number;
    pushReduced(path, x);
  }
  return sites;
}

/** Grows the graph of `word` until it accepts `goal` or closes. It may do neither. */
export function runStephen(
  presentation: InversePresentation,
  word: InverseWord,
  goal: InverseWord,
  budget: Budget,
): Run {
  const graph = new WordGraph(presentation.generators.length, word, budget);
  const search = expansions(presentation, graph, budget);
  const sites = sewAlong(presentation.relator, graph, goal, budget);
  let held = 0;
  // Reading a long goal after every loop would take longer than the sewing.
  const interval = 1 + Math.floor(goal.length / (presentation.relator.length + 1));
  for (let count = 0; count % interval !== 0 || !graph.accepts(goal); count++) {
    const next = search.next();
    if (next.done) return { kind: graph.accepts(goal) ? "accepts" : "closes", sites };
    budget.spend(OVERHEAD + next.value.path.length);
    budget.hold((held += OVERHEAD + next.value.path.length));
    sites.push(next.value);
  }
  return { kind: "accepts", sites };
}

/** The vertex that a site names, if the graph has it yet. */
export function vertexAt(graph: WordGraph, { after, path }: Site): number | undefined {
  return after in graph.spine ? graph.read(graph.spine[after], path) : undefined;
}

/** The graph of `word` with the relator sewn on at those of `sites` that it comes to have. */
function rebuild(
  { generators, relator }: InversePresentation,
  word: InverseWord,
  sites: readonly Site[],
  budget: Budget,
): { graph: WordGraph; used: Site[] } {
  const graph = new WordGraph(generators.length, word, budget);
  const used = sites.filter((site) => {
    const vertex = vertexAt(graph, site);
    if (vertex === undefined || graph.hasLoop(vertex, relator)) return false;
    graph.sew(vertex, relator);
    return true;
  });
  return { graph, used };
}

/** Whether sewing at the run's sites ends as the run says. */
export function checkRun(
  presentation: InversePresentation,
  word: InverseWord,
  goal: InverseWord,
  { kind, sites }: Run,
  budget: Budget,
): boolean {
  const { graph } = rebuild(presentation, word, sites, budget);
  if (kind === "accepts") return graph.accepts(goal);
  const isClosed = graph.vertices().every((vertex) => graph.hasLoop(vertex, presentation.relator));
  return isClosed && !graph.accepts(goal);
}

/** Fewer sites that still make the graph accept `goal`. It drops ever shorter stretches of them. */
export function trimmedSites(
  presentation: InversePresentation,
  word: InverseWord,
  goal: InverseWord,
  given: readonly Site[],
): readonly Site[] {
  let sites = given;
  within({ steps: TRIMMING_STEPS }, (budget) => {
    for (let size = Math.ceil(sites.length / 2); size > 0; size >>= 1) {
      for (let end = sites.length; end > 0; end = Math.min(end - size, sites.length)) {
        const fewer = [...sites.slice(0, Math.max(0, end - size)), ...sites.slice(end)];
        const { graph, used } = rebuild(presentation, word, fewer, budget);
        if (graph.accepts(goal)) sites = used;
      }
    }
  });
  return sites;
}
