import type { OrganizationClient, StockItem } from '@offcut/db';
import { quote } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import { uniq } from 'es-toolkit/array/uniq';
import { Loaders } from '../access/loaders.ts';
import { lengthsOf } from '../organizations/lengths.ts';
import type { FloorNest } from './nest.ts';
import { type Reserved, reservedStock } from './reserved.ts';
import { type Place, totalNeeds } from './sheets.ts';

/** In millimetres. A marker that uses up a roll may pass its end by the verifier's tolerance. */
const SLACK = 0.01;

const outOfStock = (message: string): Refusal => new Refusal('OUT_OF_STOCK', message);

/** A roll is counted by its length. Null is unlimited. */
const onHand = (item: StockItem): number | null => (item.kind === 'ROLL' ? item.lengthOnHand : item.quantity);

const amountOf = ({ kind }: StockItem, { pieces = 0, length = 0 }: Partial<Reserved> = {}): number =>
  kind === 'ROLL' ? length : pieces;

/** Such as `the project "Gates"`: those whose layouts have reserved some of the item. */
async function holdersOf(db: OrganizationClient, stockItemId: string, but: string): Promise<string> {
  const rows = await db.reservation.findMany({
    where: { stockItemId, layoutId: { not: but } },
    select: { layout: { select: { job: { select: { project: { select: { name: true } } } } } } },
  });
  const names = uniq(rows.map(({ layout }) => quote(layout.job.project.name)));
  return `the ${names.length > 1 ? 'projects' : 'project'} ${new Intl.ListFormat('en').format(names)}`;
}

/** Refuses sheets whose stock is not on the shelf, or is reserved by other layouts. It passes over deleted stock if told to. */
export async function checkFree(
  tx: OrganizationClient,
  nest: FloorNest,
  places: readonly Place[],
  { skipsDeleted = false } = {},
): Promise<void> {
  const needs = totalNeeds(nest, places);
  const ids = [...needs.keys()];
  const rows = await tx.stockItem.findMany({ where: { id: { in: ids }, removedAt: null } });
  const items = new Map(rows.map((item) => [item.id, item]));
  const reserved = await reservedStock(tx, ids, nest.id);
  for (const [id, need] of needs) {
    const item = items.get(id);
    if (!item && skipsDeleted) continue;
    if (!item) throw outOfStock(`The layout takes ${quote(need.stock)}, which was deleted. Nest again.`);
    const [wanted, there] = [amountOf(item, need), onHand(item) ?? Infinity];
    const held = amountOf(item, reserved.get(id));
    if (wanted <= there - held + SLACK) continue;

    const isRoll = item.kind === 'ROLL';
    const say = isRoll ? (await lengthsOf({ ...nest, load: new Loaders(tx) })).length : String;
    const facts = `The layout takes ${say(wanted)} of ${quote(item.name)}, and the library has ${say(there)}`;
    if (wanted > there + SLACK)
      throw outOfStock(`${facts}. Correct its ${isRoll ? 'length on hand' : 'quantity'}, or nest again.`);
    const holders = await holdersOf(tx, id, nest.id);
    throw outOfStock(
      `${facts}, with ${say(held)} reserved for ${holders}. Nest again, or release the layout that holds it.`,
    );
  }
}
