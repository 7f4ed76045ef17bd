// Where a project's order stands: which layouts count, and what they leave to nest.
import type { RackItem } from '@offcut/planning';
import { sortBy } from 'es-toolkit/array/sortBy';
import { sumBy } from 'es-toolkit/math/sumBy';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { layoutsOnFloor } from '../cutting/layout-state.ts';
import type { Group } from '../groups/group.ts';
import type { Change } from '../jobs/change.ts';
import { changesSince } from '../jobs/changes-since.ts';
import { type PresentLines, presentLines } from '../jobs/present-lines.ts';
import { type Order, orderOf } from '../jobs/project-order.ts';
import { materialsOfRun } from './overview.ts';
import { cutPlacingOf, type Placing, placingOf } from './placing.ts';
import { type LeftOrder, leftByMaterial, leftIn } from './plan-order.ts';
import { isTakenOn } from './standing.ts';

export interface Position {
  readonly order: Order;
  readonly present: PresentLines;
  /** Accepted or cut, from the oldest on, so that a re-cut comes after what it replaces. */
  readonly accepted: readonly Placing[];
  /** The latest run's other layouts, unless an accepted one has taken on their copies. */
  readonly open: readonly Placing[];
  /** Those of them that could be accepted and cut as they are. */
  readonly holding: readonly Placing[];
}

/** After one of these, a layout's parts or sheets are not what would be cut. */
const UNDOING = new Set<Change['kind']>([
  'SHAPE',
  'RULES',
  'MATERIAL',
  'GARMENTS',
  'DISTANCES',
  'STOCK_SHAPE',
]);

export const latestRunOf = async ({ db }: Tenant, projectId: string): Promise<Group | undefined> =>
  (await db.jobGroup.findFirst({
    where: { projectId, kind: 'ORDER' },
    orderBy: { id: 'desc' },
    omit: { unstocked: true },
  })) ?? undefined;

/** All that it places is still left to nest, and all that it lies on is still free. */
function isPossible({ placed, uses }: Placing, { parts, supplied }: LeftOrder): boolean {
  const left = new Map(parts.map(({ id, quantity }) => [id, quantity]));
  return (
    [...placed].every(([id, count]) => count <= (left.get(id) ?? 0)) &&
    uses.every(({ itemId, pieces, amount }) => {
      const { stock, lengthOnHand = Infinity } = supplied.items.find(({ id }) => id === itemId) ?? {};
      if (!stock || pieces > (stock.quantity ?? Infinity)) return false;
      return stock.kind !== 'roll' || 1000 * amount <= lengthOnHand;
    })
  );
}

export async function positionOf(tenant: Tenant, projectId: string): Promise<Position> {
  const order = await orderOf(tenant, projectId, { withCounts: true });
  const present = await presentLines(tenant, projectId);
  const taken = sortBy(await layoutsOnFloor(tenant, projectId), ['jobId']);
  const run = await latestRunOf(tenant, projectId);
  const left = leftByMaterial(order);
  const [open, holding]: Placing[][] = [[], []];
  for (const { layout } of run ? await materialsOfRun(tenant, run) : []) {
    if (!layout || taken.some(({ id }) => id === layout.id)) continue;
    const changes = await changesSince(tenant, await tenant.load.parent('job', layout.jobId));
    const placing = await placingOf(tenant, layout, present);
    const isWanted = left.some((each) => isPossible(placing, each));
    if (isWanted && !changes.some(({ kind }) => UNDOING.has(kind))) holding.push(placing);
    if (isWanted || !changes.some(({ kind }) => kind === 'NESTED_ELSEWHERE')) open.push(placing);
  }
  const accepted = await Promise.all(
    taken.map((row) => (isTakenOn(row) ? placingOf : cutPlacingOf)(tenant, row, present)),
  );
  return { order, present, accepted, open, holding };
}

function less(item: RackItem, uses: Placing['uses']): RackItem {
  const own = uses.filter(({ itemId }) => itemId === item.id);
  if (own.length === 0) return item;
  const { stock, lengthOnHand } = item;
  const rest = (had: number | undefined, key: 'pieces' | 'amount', scale = 1): number | undefined =>
    had && Math.max(0, had - scale * sumBy(own, (use) => use[key]));
  return {
    ...item,
    stock: { ...stock, quantity: rest(stock.quantity, 'pieces') },
    lengthOnHand: rest(lengthOnHand, 'amount', 1000),
  };
}

/** By material, what would be left to nest and free to cut from once `layouts` were accepted. Fillers are not. */
export function restAfter(
  order: Order,
  layouts: readonly Placing[],
  quantityOf = (row: Rows['part']): number =>
    leftIn(order, row) - sumBy(layouts, ({ placed }) => placed.get(row.id) ?? 0),
): LeftOrder[] {
  const uses = layouts.flatMap((each) => each.uses);
  return leftByMaterial(order, null, (row) => (row.filler ? 0 : quantityOf(row))).map((left) => ({
    ...left,
    supplied: { ...left.supplied, items: left.supplied.items.map((item) => less(item, uses)) },
  }));
}
