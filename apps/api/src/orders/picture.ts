import { stockOf } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { storedJob } from '../jobs/job-input.ts';
import { type Documents, documentsOf } from '../layouts/documents.ts';

/** The first sheet, with no more of the job than it takes to draw the outlines. */
function firstSheetOf({ job, layout }: Documents): Documents | null {
  const [sheet] = layout.sheets;
  if (!sheet) return null;
  const placed = new Set(sheet.placements.map(({ part }) => part));
  const { version, spacing, margin } = job;
  const parts = job.parts.filter(({ id }) => placed.has(id)).map(({ source: _, ...part }) => part);
  return {
    job: { version, spacing, margin, parts, stock: [stockOf(job, sheet.stock)] },
    layout: { ...layout, sheets: [sheet], unplaced: [] },
  };
}

export const pictureOf = async (tenant: Tenant, row: Rows['layout']): Promise<Documents | null> =>
  firstSheetOf(await documentsOf(tenant, row));

export async function previewPictureOf(tenant: Tenant, { id }: Rows['job']): Promise<Documents | null> {
  const layout = await tenant.services.queue.preview(tenant.organizationId, id);
  return layout && firstSheetOf({ job: await storedJob(tenant, id), layout });
}
