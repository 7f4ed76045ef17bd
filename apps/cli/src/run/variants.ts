import { interruption } from './interrupt.ts';

export interface Turn {
  /** Such as "2 of 5". */
  readonly place: string;
  /** How many are still to run, this one included. */
  readonly left: number;
  readonly signal: AbortSignal;
}

/** Runs variants of one job in turn. After Ctrl-C the one under way gives its best, and no other starts. */
export async function runVariants<Variant, Result>(
  variants: readonly Variant[],
  run: (variant: Variant, turn: Turn) => Promise<Result>,
): Promise<{ results: Result[]; wasStopped: boolean }> {
  const signal = interruption();
  const results: Result[] = [];
  for (const [index, variant] of variants.entries()) {
    if (signal.aborted) break;
    const place = `${index + 1} of ${variants.length}`;
    results.push(await run(variant, { place, left: variants.length - index, signal }));
  }
  return { results, wasStopped: signal.aborted };
}
