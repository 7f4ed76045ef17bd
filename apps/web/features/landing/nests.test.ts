import { parseJob, partOf, verifyLayout } from '@offcut/model';
import { expect, test } from 'vitest';
import { NESTS } from './nests.ts';

test.each(NESTS)(
  'the $trade layouts on the landing page are valid, and the last has every required part',
  ({ job, layouts, best }) => {
    for (const layout of layouts) expect(verifyLayout(parseJob(job), layout).faults).toEqual([]);
    expect(best.unplaced.filter(({ part }) => !partOf(job, part).filler)).toEqual([]);
  },
);
