import type { Job } from '../job.ts';
import type { Placement } from '../layout.ts';
import type { Body } from './body.ts';

/** One sheet of a layout, ready to be measured. */
export interface SheetInView {
  readonly job: Job;
  readonly tolerance: number;
  /** The index into the layout's sheets. */
  readonly sheet: number;
  readonly placements: readonly Placement[];
  /** One for each placement. */
  readonly bodies: readonly Body[];
}
