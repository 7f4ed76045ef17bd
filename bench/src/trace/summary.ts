// What each move and start method cost and brought, over a whole trace or several.
import type { Tally, TraceEvent } from '@offcut/solver/instruments';

export type Total = Omit<Tally, 'at'> & { readonly name: string };

/** The dearest first. */
export function totalsOf(events: readonly TraceEvent[]): Total[] {
  const totals = new Map<string, Total>();
  for (const event of events) {
    if (event.kind !== 'work') continue;
    const total = totals.get(event.name) ?? {
      name: event.name,
      tries: 0,
      wins: 0,
      gain: 0,
      seconds: 0,
      steps: 0,
    };
    for (const figure of ['tries', 'wins', 'gain', 'seconds', 'steps'] as const)
      total[figure] += event[figure];
    totals.set(event.name, total);
  }
  return [...totals.values()].sort((a, b) => b.seconds - a.seconds);
}

export const describeTotal = ({ name, seconds, steps, wins, tries, gain }: Total): string =>
  `${name}: ${seconds.toFixed(2)} s, ${(steps / 1e6).toFixed(2)} M steps, ${wins} of ${tries} tries won, ` +
  `${gain < 0 ? '' : '+'}${(100 * gain).toFixed(2)} points`;
