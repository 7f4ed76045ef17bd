// An order run, material by material.
import { type Json, readJson } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { type Group, jobsOf } from '../groups/group.ts';
import { presentLines } from '../jobs/present-lines.ts';
import { type Basis, basisOfLayout, unstockedOfRun } from './basis.ts';
import { type Standing, standingsOf } from './standing.ts';

export type RunMaterial = Json<'JobGroup.materials'>[number] &
  Partial<Standing> & { readonly organizationId: string };

export async function materialsOfRun(tenant: Tenant, group: Group): Promise<RunMaterial[]> {
  const standings = await standingsOf(tenant, group.projectId, await jobsOf(tenant, group));
  return readJson('JobGroup.materials', group).map((material) => ({
    ...material,
    ...(material.isNested && standings.shift()),
    organizationId: group.organizationId,
  }));
}

/** Those that have a layout, and then those that had no stock. */
export async function basesOfRun(tenant: Tenant, group: Group): Promise<Basis[]> {
  const present = await presentLines(tenant, group.projectId);
  const layouts = (await materialsOfRun(tenant, group)).flatMap(({ layout }) => layout ?? []);
  return [
    ...(await Promise.all(layouts.map((layout) => basisOfLayout(tenant, layout, present)))),
    ...(await unstockedOfRun(tenant, group, present)),
  ];
}

export async function basesOfLayout(tenant: Tenant, layout: Rows['layout']): Promise<Basis[]> {
  const { projectId } = await tenant.load.parent('job', layout.jobId);
  return [await basisOfLayout(tenant, layout, await presentLines(tenant, projectId))];
}
