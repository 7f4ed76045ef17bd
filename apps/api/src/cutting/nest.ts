// A layout as the floor sees it: physical sheets, whose copies belong to lines of the order.
import type { OrganizationClient } from '@offcut/db';
import type { Job, Layout } from '@offcut/model';
import type { NestLine } from '@offcut/planning';
import { Loaders } from '../access/loaders.ts';
import type { Rows } from '../access/rows.ts';
import { storedJob, storedOrigins } from '../jobs/job-input.ts';
import { linesOf } from '../jobs/job-lines.ts';
import type { Origins } from '../jobs/origins.ts';
import { storedLayout } from '../layouts/documents.ts';

export interface FloorNest {
  readonly id: string;
  readonly organizationId: string;
  readonly jobId: string;
  readonly projectId: string;
  readonly job: Job;
  readonly layout: Layout;
  readonly origins: Origins;
  readonly lines: readonly NestLine[];
  /** Otherwise it was given as a document, and its lines are none of the project's. */
  readonly isOfProject: boolean;
}

/** Marked as cut by a release that did not keep its sheets one by one. */
export const CUT_AS_A_WHOLE = { cutAt: { not: null }, acceptedAt: null } as const;

export const isCutAsAWhole = ({ cutAt, acceptedAt }: Rows['layout']): boolean =>
  Boolean(cutAt && !acceptedAt);

/** A job of release 0.1.0 does not know its parts' rows, which are then found by name. */
async function withRows(
  db: OrganizationClient,
  projectId: string,
  lines: readonly NestLine[],
): Promise<NestLine[]> {
  const rows = await db.part.findMany({
    where: { projectId, removed: false },
    select: { id: true, name: true },
  });
  const idOfName = new Map(rows.map(({ id, name }) => [name, id]));
  return lines.map((line) => ({ ...line, id: idOfName.get(line.name) ?? line.id }));
}

/** None of it ever changes, so it can be read before the lock is taken. */
export async function nestOf(
  db: OrganizationClient,
  { id, organizationId, jobId }: Pick<Rows['layout'], 'id' | 'organizationId' | 'jobId'>,
): Promise<FloorNest> {
  const reader = { db, load: new Loaders(db) };
  const { projectId } = await reader.load.parent('job', jobId);
  const { pinned: _, ...job } = await storedJob(reader, jobId);
  const [layout, origins] = [await storedLayout(reader, id), await storedOrigins(reader, jobId)];
  const knowsRows = Boolean(origins.lines ?? origins.project);
  const isOfProject = knowsRows || origins.stock.some(({ stockItemId }) => stockItemId);
  const own = linesOf(job, origins);
  const lines = isOfProject && !knowsRows ? await withRows(db, projectId, own) : own;
  return { id, organizationId, jobId, projectId, job, layout, origins, lines, isOfProject };
}
