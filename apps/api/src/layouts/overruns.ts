// Nesting knows only outlines, so a groove that is drawn past its part's edge can land on a neighbour.
import type { Part, Warning } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { isMachined } from '../parts/operations.ts';
import { partOfRow } from '../parts/part-document.ts';
import type { RunTask } from '../sandbox/sandbox.ts';
import type { Documents } from './documents.ts';

export interface Overrun {
  readonly part: Rows['part'];
  readonly reach: number;
}

const hasMachining = ({ source }: Part): boolean => Boolean(source?.paths.some(isMachined));

/** Of the parts that are to be cut, the furthest first. */
export async function overrunsIn({ db, run }: Tenant, projectId: string): Promise<Overrun[]> {
  const rows = await db.part.findMany({
    where: { projectId, removed: false, quantity: { gt: 0 } },
    orderBy: { id: 'asc' },
  });
  const machined = rows
    .map((row) => ({ row, part: partOfRow(row) }))
    .filter(({ part }) => hasMachining(part));
  if (machined.length === 0) return [];
  const reaches = await run(
    'The project',
    'reachesOf',
    machined.map(({ part }) => part),
  );
  return machined
    .map(({ row }, at) => ({ part: row, reach: reaches[at] }))
    .filter(({ reach }) => reach > 0)
    .sort((a, b) => b.reach - a.reach);
}

export async function collisionsIn(run: RunTask, { job, layout }: Documents): Promise<Warning[]> {
  return job.parts.some(hasMachining) ? run('The layout', 'overrunWarnings', job, layout) : [];
}
