import { lockOrganization } from '@offcut/db';
import type { Material } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { type LineCount, lineCounts } from '../cutting/line-counts.ts';
import { type FileToCheck, filesToCheck } from '../drawings/files-to-check.ts';
import { materialOfRow } from '../materials/material-document.ts';
import { bundlesIn, type ProjectBundle } from '../parts/bundles.ts';
import { type Choice, choicesIn } from '../stock/stock-choice.ts';
import { type Shortfall, shortfallsOf } from '../uploads/shortfalls.ts';
import { afterUploads } from '../uploads/track-upload.ts';
import { type FreeItem, freeStock } from './free-stock.ts';

/** A project at one moment. */
export interface Order {
  readonly project: Rows['project'];
  /** Those with a quantity. */
  readonly parts: readonly Rows['part'][];
  readonly bundles: readonly ProjectBundle[];
  readonly choices: readonly Choice[];
  /** The organization's. */
  readonly materials: readonly Material[];
  /** What is free of the chosen stock, and of all stock of its parts' materials. */
  readonly rack: readonly FreeItem[];
  /** What has become of each line, if that was asked for. */
  readonly counts?: ReadonlyMap<string, LineCount>;
  readonly uploads: readonly Rows['upload'][];
  readonly shortfalls: readonly Shortfall[];
  readonly filesToCheck: readonly FileToCheck[];
}

interface Wanted {
  /** In place of the project's stock. */
  readonly choices?: readonly Choice[];
  readonly withCounts?: boolean;
}

/** It takes its turn with the organization's changes, so it holds all of each or nothing. */
export function orderOf(
  { services, organizationId }: Tenant,
  projectId: string,
  wanted: Wanted = {},
): Promise<Order> {
  return services.db.transaction(organizationId, async (db) => {
    await lockOrganization(db, organizationId);
    const project = await db.project.findFirstOrThrow({ where: { id: projectId } });
    const parts = await db.part.findMany({
      where: { projectId, removed: false, quantity: { gt: 0 } },
      orderBy: { id: 'asc' },
    });
    const choices = wanted.choices ?? (await choicesIn(db, [projectId]));
    const materialIds = [...new Set(parts.flatMap(({ materialId }) => materialId ?? []))];
    return {
      project,
      parts,
      bundles: await bundlesIn(db, project),
      choices,
      materials: (await db.material.findMany({ orderBy: { id: 'asc' } })).map(materialOfRow),
      rack: await freeStock(
        db,
        materialIds,
        choices.map(({ stockItem }) => stockItem.id),
      ),
      counts: wanted.withCounts ? await lineCounts(db, projectId) : undefined,
      uploads: await db.upload.findMany({ where: { projectId } }),
      shortfalls: await shortfallsOf({ db }, projectId),
      filesToCheck: await filesToCheck(db, projectId, parts),
    };
  });
}

/** The order that a run is made of: with every upload in it, and whole unless the caller accepts less. */
export async function orderToRun(
  tenant: Tenant,
  projectId: string,
  acceptShort?: boolean | null,
  wanted?: Wanted,
): Promise<Order> {
  const order = await afterUploads(tenant, projectId, () => orderOf(tenant, projectId, wanted));
  const [first, ...others] = order.shortfalls.filter(({ isCertain }) => isCertain);
  if (!first || acceptShort) return order;
  const more = others.length > 0 ? ` The project's shortfalls list ${others.length} more.` : '';
  throw new Refusal(
    'SHORT_ORDER',
    `The order is not whole. ${first.message}${more} Mend that, or accept a short order.`,
    'acceptShort',
  );
}
