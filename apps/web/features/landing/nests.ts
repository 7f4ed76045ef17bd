import type { Job, Layout } from '@offcut/model';
import type { SampleKind } from '../../api/generated/graphql.ts';
import garment from './nests/garment.json';
import leather from './nests/leather.json';
import sheetMetal from './nests/sheet-metal.json';

/** A run of the solver on one of the examples, as scripts/record-nests.js saved it. */
interface Recording {
  readonly job: Job;
  /** Some of its layouts, from the first to the best. */
  readonly layouts: readonly Layout[];
}

function nest(kind: SampleKind, recording: unknown, trade: string, order: string, story: string) {
  const { job, layouts } = recording as Recording;
  return { kind, trade, order, story, job, layouts, best: layouts[layouts.length - 1] };
}

export const NESTS = [
  nest(
    'SHEET_METAL',
    sheetMetal,
    'Sheet metal',
    'A fan housing',
    'Small parts go into the holes of large ones.',
  ),
  nest('GARMENT', garment, 'Garment', 'Three shirts', 'Mirrored pairs on a roll, along the grain.'),
  nest('LEATHER', leather, 'Leather', 'Satchels', 'Graded pieces, clear of the flaws of a hide.'),
];
