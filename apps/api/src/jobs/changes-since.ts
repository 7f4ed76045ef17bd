// How a project differs from what one of its jobs has nested.

import { isDeepStrictEqual } from 'node:util';
import type { Bundle } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { bundlesIn } from '../parts/bundles.ts';
import { shortfallsOf } from '../uploads/shortfalls.ts';
import type { Change, Since } from './change.ts';
import { changedParts, nestedElsewhere } from './changed-parts.ts';
import { changedStock } from './changed-stock.ts';
import { storedJob, storedOrigins } from './job-input.ts';
import { materialOfJob } from './job-material.ts';
import { layoutsOf } from './job-state.ts';
import type { Origins } from './origins.ts';
import { coveredBundles, distancesOf } from './project-document.ts';

async function changedGarments(
  { db }: Tenant,
  { project, job, origins, material }: Since,
): Promise<Change[]> {
  const bundles = await bundlesIn(db, project);
  const rows =
    bundles.length === 0
      ? []
      : await db.part.findMany({
          where: {
            projectId: project.id,
            removed: false,
            quantity: { gt: 0 },
            materialId: material?.id ?? null,
          },
          select: { id: true, quantity: true },
        });
  // What a job of the order left out, as nested already, makes no garments.
  const { ordered } = origins.project ?? {};
  const held = new Map(origins.lines?.map(({ id, quantity }) => [id, quantity]));
  const left = rows
    .map(({ id, quantity }) => ({
      id,
      quantity: quantity - (ordered?.[id] ? ordered[id] - (held.get(id) ?? 0) : 0),
    }))
    .filter(({ quantity }) => quantity > 0);
  const gist = (all: readonly Bundle[]): unknown[] =>
    all
      .map(({ quantity, sameDirection, pieces }) =>
        [quantity, sameDirection, pieces.map(({ count }) => count).sort()].join(),
      )
      .sort();
  const isSame = isDeepStrictEqual(gist(coveredBundles(bundles, left)), gist(job.bundles ?? []));
  return isSame
    ? []
    : [{ kind: 'GARMENTS', name: '', message: 'The parts are bundled into other garments.' }];
}

async function newShortfalls(
  tenant: Tenant,
  projectId: string,
  frozen: Origins['project'],
): Promise<Change[]> {
  const known = new Set(frozen?.shortfalls.map(({ message }) => message));
  return (await shortfallsOf(tenant, projectId)).flatMap(({ name, quantity, isCertain, message }) =>
    isCertain && !known.has(message) ? { kind: 'SHORTFALL' as const, name, after: quantity, message } : [],
  );
}

function changedDistances(since: Since): Change[] {
  const [now, frozen, { job, material }] = [distancesOf(since), since.origins.project, since];
  return (['spacing', 'margin'] as const)
    .filter((name) => frozen && now[name] !== frozen[name] && now[name] !== job[name])
    .map((name) => ({
      kind: 'DISTANCES',
      name,
      message: `The ${material?.[name] === undefined ? 'project' : 'material'} has another ${name}.`,
    }));
}

/** Empty for a job that was given a document of its own. */
export async function changesSince(tenant: Tenant, row: Rows['job']): Promise<Change[]> {
  const origins = await storedOrigins(tenant, row.id);
  const isOfSweep = async (): Promise<boolean> =>
    (await tenant.load.one('jobGroup', row.groupId))?.kind === 'SWEEP';
  if (!origins.project && !origins.stock.some(({ stockItemId }) => stockItemId) && !(await isOfSweep()))
    return [];
  const [project, job, layouts, material] = await Promise.all([
    tenant.load.parent('project', row.projectId),
    storedJob(tenant, row.id),
    layoutsOf(tenant, row.id),
    materialOfJob(tenant, origins),
  ]);
  const since = { row, job, origins, layouts, project, material };
  const frozen = origins.project;
  const others = [
    ...(await nestedElsewhere(tenant, since)),
    ...(await changedStock(tenant, since)),
    ...changedDistances(since),
  ];
  // A material's grain changes no stamp, and bears on every part.
  const stamp = frozen && Boolean(frozen.hasGrain) === Boolean(material?.grain) ? frozen.stamp : -1;
  if (project.stamp === stamp) return others;
  return [
    ...(await changedParts(tenant, since, stamp)),
    ...(await newShortfalls(tenant, project.id, frozen)),
    ...(await changedGarments(tenant, since)),
    ...others,
  ];
}
