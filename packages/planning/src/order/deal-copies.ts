// Which line each placed copy belongs to. The earliest due get the first sheets.
import { addTo, type Layout, placedCounts } from '@offcut/model';
import { byDue } from './job-parts.ts';
import type { NestLine } from './nest.ts';

interface Placed {
  readonly lines: readonly NestLine[];
  readonly layout: Pick<Layout, 'sheets'>;
}

/** One sheet as it lies on the machine. */
export interface PhysicalSheet {
  /** The place in the layout's `sheets`, from 0. */
  readonly pattern: number;
  /** Which of that pattern's repeats, from 0. */
  readonly repeat: number;
  /** Among all sheets of the layout, from 1. */
  readonly number: number;
  /** For each placement, its line and which of the line's copies it is, from 1. */
  readonly copies: readonly { readonly line: NestLine; readonly number: number }[];
}

/** For each of the job's parts, its lines in the order in which they are served. */
function queuesOf(lines: readonly NestLine[]): Map<string, NestLine[]> {
  const queues = new Map<string, NestLine[]>();
  for (const line of [...lines].sort(byDue)) addTo(queues, line.part, line);
  return queues;
}

/** Copies beyond the quantities, as a filled sheet has them, go to their part's last line. */
export function* dealCopies({ lines, layout }: Placed): Generator<PhysicalSheet> {
  const turns = new Map([...queuesOf(lines)].map(([part, queue]) => [part, { queue, at: 0, dealt: 0 }]));
  let number = 0;
  for (const [pattern, { placements, repeat: repeats }] of layout.sheets.entries())
    for (let repeat = 0; repeat < repeats; repeat++) {
      const copies = placements.map(({ part }) => {
        const turn = turns.get(part);
        if (!turn) throw new Error(`The layout places ${part}, which no line asks for.`);
        while (turn.at < turn.queue.length - 1 && turn.dealt >= turn.queue[turn.at].quantity)
          [turn.at, turn.dealt] = [turn.at + 1, 0];
        return { line: turn.queue[turn.at], number: ++turn.dealt };
      });
      yield { pattern, repeat, number: ++number, copies };
    }
}

/** By a line's id, how many copies `dealCopies` gives it. */
export function placedByLine({ lines, layout }: Placed): Map<string, number> {
  const counts = placedCounts(layout.sheets);
  const placed = new Map<string, number>();
  for (const [part, queue] of queuesOf(lines)) {
    let left = counts.get(part) ?? 0;
    for (const line of queue) {
      const share = line === queue.at(-1) ? left : Math.min(left, line.quantity);
      placed.set(line.id, share);
      left -= share;
    }
  }
  return placed;
}
