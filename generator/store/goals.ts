import { cheapCertificate } from "../engine/decision/cheap.ts";
import { checked } from "../engine/kernel/certificate/check.ts";
import { certificateOf, type Certificate } from "../engine/kernel/certificate/format.ts";
import { seekSystem } from "../engine/decision/systems/stored.ts";
import { PORTFOLIO, solve, type SearchName } from "../engine/decision/solve.ts";
import { searchByBorrowing } from "../engine/search/completion/borrowing.ts";
import { hasKnownSystem } from "./systems.ts";
import { spelledBy } from "../ranges/spelling.ts";
import { openStore, storedCertificates } from "./directory.ts";
import { precedentsIn } from "./precedents.ts";
import { checkEntry } from "./update.ts";

/** A monoid has `met` the goal, or has only a `cited` theorem, or is `open`. */
export type Standing = "met" | "cited" | "open";

/** One round of one search. */
export interface Try {
  readonly name: string;
  readonly round: number;
  readonly seed?: string;
  /** The stores whose systems a search may learn from. */
  readonly stores: readonly string[];
}

/** What an extension of the store looks for. */
interface Goal {
  /** The searches in the order of each round, with the first round of each. */
  readonly searches: readonly { name: string; from: number }[];
  standing(
    label: string,
    store: string,
    onDamaged: (label: string, reason: string) => void,
  ): Promise<Standing>;
  seek(label: string, attempt: Try): Promise<Certificate | undefined>;
}

/** A certificate of any kind that gives a decision procedure. */
const effective: Goal = {
  searches: PORTFOLIO,
  async standing(label, store, onDamaged) {
    const presentation = spelledBy(label);
    if (cheapCertificate(presentation)) return "met";
    const stored = storedCertificates({ store }, onDamaged);
    const { status, effective } = await solve(presentation, { effort: 0, ...stored });
    return effective ? "met" : status === "decidable" ? "cited" : "open";
  },
  async seek(label, { name, round, seed }) {
    const searches = [name as SearchName];
    const options = { firstRound: round, effort: round, searches, seed, effective: true };
    const solution = await solve(spelledBy(label), options);
    return solution.effective ? solution.certificate : undefined;
  },
};

/** The same, where a small overlap condition does not count: the formal proof does without them. */
const withoutSmallOverlap: Goal = {
  searches: PORTFOLIO,
  async standing(label, store, onDamaged) {
    if (!restsOnSmallOverlap(label)) return effective.standing(label, store, onDamaged);
    const own = openStore(store).entry(label);
    const entry = own && checkEntry(own);
    if (entry?.kind === "damaged") onDamaged(label, entry.reason);
    return entry?.kind === "certificate" ? "met" : "cited";
  },
  async seek(label, attempt) {
    if (!restsOnSmallOverlap(label)) return effective.seek(label, attempt);
    const { name, round, seed = "" } = attempt;
    const presentation = spelledBy(label);
    const search = PORTFOLIO.find((entry) => entry.name === name)?.search;
    const criterion = await search?.(presentation, round, `${seed}/${label}`);
    return criterion && checked(certificateOf(presentation, [], criterion));
  },
};

function restsOnSmallOverlap(label: string): boolean {
  return cheapCertificate(spelledBy(label))?.criterion.kind.startsWith("small-overlap") ?? false;
}

/** A complete system for the monoid itself, however its word problem is settled. */
const system: Goal = {
  searches: [
    { name: "borrowing", from: 3 },
    { name: "systems", from: 1 },
  ],
  standing: async (label, store) => ((await hasKnownSystem(label, store)) ? "met" : "open"),
  async seek(label, { name, round, seed = "", stores }) {
    const presentation = spelledBy(label);
    if (name === "systems") return seekSystem(presentation, round, seed);
    const found = searchByBorrowing(presentation, precedentsIn(stores, round), round, seed);
    return found && checked(certificateOf(presentation, [], found));
  },
};

export const GOALS = { effective, withoutSmallOverlap, system };

export type GoalName = keyof typeof GOALS;
