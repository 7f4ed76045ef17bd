import type { OrganizationClient } from '@offcut/db';

/** For a project's jobs: the first of those that one continues by "Run longer", or else itself. */
export async function firstJobsIn(
  db: OrganizationClient,
  projectId: string,
): Promise<(jobId: string) => string> {
  const later = await db.job.findMany({
    where: { projectId, startLayoutId: { not: null } },
    select: { id: true, startLayoutId: true },
  });
  const starts = await db.layout.findMany({
    where: { id: { in: later.flatMap(({ startLayoutId }) => startLayoutId ?? []) } },
    select: { id: true, jobId: true },
  });
  const jobOfLayout = new Map<string | null, string>(starts.map(({ id, jobId }) => [id, jobId]));
  const before = new Map(later.map(({ id, startLayoutId }) => [id, jobOfLayout.get(startLayoutId)]));
  return function firstOf(jobId): string {
    const earlier = before.get(jobId);
    return earlier ? firstOf(earlier) : jobId;
  };
}
