import { type Decomposition, NoFit, Segment, type Tracer } from '@offcut/geometry/no-fit';
import type { Meter } from './meter.ts';

/** The cache is emptied when it holds this many numbers, about 100 MB. */
const MOST_NUMBERS = 12e6;
/** What an entry takes besides its numbers, counted in numbers. */
const OVERHEAD = 24;
/** Steps for each number of a sum that is written. */
const STEPS_PER_NUMBER = 0.015;

export class NoFitCache implements Tracer {
  readonly segment: Segment;
  private readonly rows = new Map<Decomposition, Map<Decomposition, NoFit>>();
  private lastMoving: Decomposition | undefined;
  private lastRow = new Map<Decomposition, NoFit>();
  private numbers = 0;

  constructor(
    tolerance: number,
    private readonly meter: Meter,
    private readonly mostNumbers = MOST_NUMBERS,
  ) {
    this.segment = new Segment(tolerance);
  }

  of(fixed: Decomposition, moving: Decomposition): NoFit {
    if (moving !== this.lastMoving) {
      this.lastMoving = moving;
      this.lastRow = this.rows.get(moving) ?? new Map();
    }
    return this.lastRow.get(fixed) ?? this.add(fixed, moving);
  }

  count(numbers: number, steps: number): void {
    this.numbers += numbers;
    this.meter.charge(steps);
  }

  private add(fixed: Decomposition, moving: Decomposition): NoFit {
    if (this.numbers > this.mostNumbers) {
      this.rows.clear();
      this.lastRow.clear();
      this.numbers = 0;
    }
    const noFit = new NoFit(fixed, moving, this);
    if (this.lastRow.size === 0) this.rows.set(moving, this.lastRow);
    this.lastRow.set(fixed, noFit);
    this.count(OVERHEAD + noFit.sums.length, 1 + STEPS_PER_NUMBER * noFit.sums.length);
    return noFit;
  }
}
