// What an order run asks of each material: what is left to nest of its lines, on its free stock.
import { quote } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { materialLabel } from '@offcut/planning';
import { sumBy } from 'es-toolkit/math/sumBy';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { leftOf } from '../cutting/line-counts.ts';
import { byMaterial, checkMaterials, type MaterialOrder } from '../jobs/material-order.ts';
import { type Supplied, suitsInOrder, suppliedTo } from '../jobs/material-stock.ts';
import type { Asking, Planned } from '../jobs/plan-lines.task.ts';
import { askingOf, distancesOf } from '../jobs/project-document.ts';
import type { Order } from '../jobs/project-order.ts';
import type { Settings } from '../projects/project-settings.ts';

/** Its parts have the quantities that are left. */
export interface LeftOrder extends MaterialOrder {
  /** The whole quantity of each line, also of those of which nothing is left. */
  readonly ordered: Record<string, number>;
  readonly copies: number;
  readonly supplied: Supplied;
}

export const leftIn = ({ counts }: Order, { id, quantity }: Rows['part']): number =>
  leftOf(quantity, counts?.get(id));

/** The materials that have something left to nest, or those of them in `keys`. A filler alone is no reason to nest. */
export function leftByMaterial(
  order: Order,
  keys?: readonly string[] | null,
  quantityOf = (row: Rows['part']): number => leftIn(order, row),
): LeftOrder[] {
  checkMaterials(order, keys ?? [], 'materialIds');
  return byMaterial(order).flatMap((whole) => {
    const parts = whole.parts
      .map((row) => ({ ...row, quantity: quantityOf(row) }))
      .filter(({ quantity }) => quantity > 0);
    const copies = sumBy(parts, ({ quantity, filler }) => (filler ? 0 : quantity));
    if (copies === 0 || (keys && !keys.includes(whole.key))) return [];
    const choices = order.choices.filter((each) => suitsInOrder(whole, each));
    const ordered = Object.fromEntries(whole.parts.map(({ id, quantity }) => [id, quantity]));
    return { ...whole, parts, ordered, copies, supplied: suppliedTo(whole, choices) };
  });
}

/** All that its job depends on. */
export const factsOf = (left: LeftOrder): unknown[] => [
  left.parts.map(({ id, stamp, quantity }) => [id, stamp, quantity]),
  left.bundles.map(({ quantity, sameDirection, pieces }) => [quantity, sameDirection, pieces]),
  [left.material, distancesOf(left), left.supplied.items],
];

export const askingOfLeft = (left: LeftOrder, asked: Partial<Settings>): Asking =>
  askingOf(left, { ...asked, fill: false });

/** Stock on which nothing fits is as good as none. */
export async function planMaterial(
  { run }: Tenant,
  left: LeftOrder,
  asked: Partial<Settings>,
): Promise<Planned> {
  const material = materialLabel(left.material);
  const subject = `The order of ${quote(material)}`;
  const planned = await run(subject, 'planLines', askingOfLeft(left, asked), left.supplied.items);
  const lack = { material, copies: left.copies, near: [] };
  if (!planned.prepared && !left.material && left.supplied.choices.length === 0)
    return { ...planned, warnings: [warning('material-unstocked', { kind: 'unchosen', ...lack })] };
  if (!planned.prepared?.isHopeless) return planned;
  const kind = planned.prepared.hasRunOut ? 'run-out' : 'too-small';
  return {
    demand: { ...planned.demand, job: { ...planned.demand.job, stock: [] } },
    warnings: [...planned.warnings, warning('material-unstocked', { kind, ...lack })],
  };
}
