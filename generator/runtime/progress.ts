import { writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { figure } from "../reports/count.ts";

/** A line on standard error that follows a long job. */
export interface Progress {
  /** Counts `steps` more as done. A `note` replaces the last one. */
  advance(steps?: number, note?: string): void;
  finish(): void;
}

/** When the first update is shown, and how often the rest are, in milliseconds. */
const PACE = { terminal: { first: 1000, every: 100 }, log: { first: 5000, every: 15_000 } };

/** Before this, the start-up of the workers would swamp an estimate of the time left. */
const ESTIMATE_AFTER_MS = 5000;

let isLineOpen = false;

/** Redraws one line on a terminal and adds lines to a log. A short job prints nothing. */
export function startProgress(title: string, total?: number): Progress {
  const { isTTY } = process.stderr;
  const start = performance.now();
  const pace = isTTY ? PACE.terminal : PACE.log;
  let due = start + pace.first;
  let done = 0;
  let lastNote = "";
  let hasShown = false;

  function describe(time: string): string {
    const count = total === undefined ? figure(done) : `${figure(done)} of ${figure(total)}`;
    return `${title}: ${[count, lastNote, time].filter(Boolean).join(", ")}`;
  }

  return {
    advance(steps = 1, note = lastNote) {
      done += steps;
      lastNote = note;
      const now = performance.now();
      if (now < due) return;
      due = now + pace.every;
      hasShown = true;
      const left =
        total && done > 0 && now - start > ESTIMATE_AFTER_MS
          ? ((now - start) * (total - done)) / done
          : 0;
      const line = describe(left > 0 ? `about ${showDuration(left)} left` : "");
      if (!isTTY) return warn(line);
      process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
      isLineOpen = true;
    },
    finish() {
      if (hasShown) warn(describe(`in ${showDuration(performance.now() - start)}`));
      hasShown = false;
    },
  };
}

/** Prints a line on standard error, clear of any progress line. */
export function warn(text: string): void {
  clearProgress();
  if (isMainThread) return void process.stderr.write(`${text}\n`);
  try {
    // A worker's own stream is buffered, and is lost when the pool closes.
    writeSync(2, `${text}\n`);
  } catch {
    process.stderr.write(`${text}\n`);
  }
}

/** Takes the progress line off the terminal until its next update. */
export function clearProgress(): void {
  if (isLineOpen) process.stderr.write("\r\x1b[K");
  isLineOpen = false;
}

function showDuration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
