// What a run tells a benchmark about itself. Times are on the clock of `now`.
import { now } from './budget.ts';

/** What some tries of one kind of work cost and brought. */
export interface Tally {
  tries: number;
  /** The tries that changed the plan. */
  wins: number;
  /** What they added to the trimmed utilization of the island's plan. */
  gain: number;
  seconds: number;
  steps: number;
  /** When the last of it ended. */
  at: number;
}

export type TraceEvent =
  /** A part of the run. One phase may hold others. */
  | { readonly kind: 'phase'; readonly name: string; readonly from: number; readonly to: number }
  /** One move or start method on one island, in one round. */
  | ({ readonly kind: 'work'; readonly name: string; readonly island: number } & Tally)
  /** A layout that was offered to the gate. */
  | { readonly kind: 'layout'; readonly at: number; readonly trimmedUtilization: number };

export type Trace = (event: TraceEvent) => void;

/** What a benchmark attaches to a run. */
export interface Instruments {
  /** Values that replace the engine's own, by their paths in its tuning: `{ 'shorten.firstCut': 0.05 }`. */
  readonly tuning?: Readonly<Record<string, number>>;
  readonly trace?: Trace;
}

/** Passes on what `work` yields, and traces the time that it takes as a phase. */
export async function* phase<Item>(
  trace: Trace | undefined,
  name: string,
  work: AsyncIterable<Item>,
): AsyncGenerator<Item> {
  const from = now();
  yield* work;
  trace?.({ kind: 'phase', name, from, to: now() });
}
