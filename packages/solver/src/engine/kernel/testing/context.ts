import type { SimplifyLimits } from '@offcut/geometry';
import type { Job } from '@offcut/model';
import { Catalog } from '../../../problem/shapes/catalog.ts';
import type { Random } from '../../../run/random.ts';
import { TUNING } from '../../tuning.ts';
import { Workbench } from '../workbench.ts';
import type { Context } from '../world.ts';

export function contextOf(job: Job, random: Random, detail: SimplifyLimits = TUNING.shapes.fine): Context {
  const catalog = new Catalog(job, detail);
  return { catalog, random, tuning: TUNING, workbench: new Workbench(TUNING), spend: () => {} };
}
