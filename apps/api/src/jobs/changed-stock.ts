import { isDeepStrictEqual } from 'node:util';
import { quote, type Stock } from '@offcut/model';
import { pick } from 'es-toolkit';
import type { Tenant } from '../access/tenant.ts';
import { isOnFloor } from '../cutting/layout-state.ts';
import { figuresOf } from '../layouts/measures.ts';
import { choicesOf } from '../stock/stock-choice.ts';
import { stockOfItem } from '../stock/stock-document.ts';
import type { Change, Since } from './change.ts';
import { suits, suitsInOrder } from './material-stock.ts';
import { reservedByOthers } from './others-stock.ts';

/** A roll's longest marker is capped by its length on hand, which is a quantity. */
const geometryOf = (stock: Stock, isCapped: boolean): object =>
  pick(JSON.parse(JSON.stringify(stock)), [
    'kind',
    'length',
    'width',
    ...(isCapped ? [] : ['maxLength']),
    'outline',
    'holes',
    'zones',
  ]);

/** A count matters only where there is now too little for the layout, or more for the parts that it left out. */
export async function changedStock(tenant: Tenant, since: Since): Promise<Change[]> {
  const { row, job, layouts, material } = since;
  const { stock, project: frozen } = since.origins;
  // Once it is cut, the shelf has changed through the job itself.
  if (layouts.some(({ cutAt }) => cutAt)) return [];
  const latest = layouts.at(-1);
  const { uses = [], missing = 0 } = latest ? await figuresOf(tenant, latest) : {};
  // An accepted layout holds what it needs, and its sheets come off the shelf one by one.
  const holdsStock = await isOnFloor(tenant.db, layouts);
  const reserved = await reservedByOthers(tenant, row);
  const holds = frozen?.ordered ? suitsInOrder : suits;
  const wanting = { material, isAlone: frozen?.isAlone ?? true };
  const own =
    frozen?.choices && (await choicesOf(tenant, row.projectId)).filter((each) => holds(wanting, each));
  // Where none is chosen, a material has all its stock.
  const choices = material && own?.length === 0 ? undefined : own;
  const changes = await Promise.all(
    stock.map(async ({ id: name, stockItemId, priceCents, isValued }): Promise<(Change | false)[]> => {
      const nested = job.stock.find(({ id }) => id === name);
      if (!stockItemId || !nested) return [];
      const change = (
        kind: Change['kind'],
        text: string,
        before?: number | null,
        after?: number | null,
      ): Change => ({ kind, name, before, after, message: `${quote(name)} ${text}.` });
      const item = await tenant.load.one('stockItem', stockItemId);
      const choice = choices?.find(({ stockItem }) => stockItem.id === stockItemId);
      if (!item || (choices && !choice))
        return [change('STOCK_REMOVED', item ? 'is no longer chosen' : 'was deleted')];
      const taken = reserved.get(stockItemId) ?? { pieces: 0, length: 0 };
      const free = Math.max(0, (item.quantity ?? Infinity) - taken.pieces);
      const most = Math.min(free, choice?.quantity ?? Infinity);
      const { pieces: used = 0, amount: metres = 0 } = uses.find((use) => use.stock === name) ?? {};
      const isCapped = item.lengthOnHand !== null;
      const counts = [nested.quantity, most < Infinity ? most : null] as const;
      return [
        !isDeepStrictEqual(geometryOf(nested, isCapped), geometryOf(stockOfItem(item), isCapped)) &&
          change('STOCK_SHAPE', 'has another size or other defects'),
        material !== undefined &&
          item.materialId !== null &&
          item.materialId !== material.id &&
          change('MATERIAL', 'is now of another material'),
        item.priceCents !== (isValued ? null : priceCents) &&
          change('STOCK_PRICE', 'has another price', priceCents, item.priceCents),
        !holdsStock &&
          1000 * metres > (item.lengthOnHand ?? Infinity) - taken.length &&
          change('STOCK_QUANTITY', 'has too little length free for the layout'),
        !holdsStock &&
          most < used &&
          change(
            'STOCK_QUANTITY',
            `is used ${used === 1 ? 'once' : `${used} times`}, and ${most > 0 ? `only ${most}` : 'none'} may be`,
            ...counts,
          ),
        missing > 0 &&
          Boolean(own) &&
          !holdsStock &&
          !isCapped &&
          most > (nested.quantity ?? Infinity) &&
          change('STOCK_QUANTITY', 'has more to cut from', ...counts),
      ];
    }),
  );
  const added = (choices ?? [])
    .filter(
      ({ stockItem: { id, quantity } }) =>
        (quantity ?? Infinity) > (reserved.get(id)?.pieces ?? 0) &&
        !holdsStock &&
        stock.every(({ stockItemId }) => stockItemId !== id),
    )
    .map(
      ({ stockItem: { name } }): Change => ({
        kind: 'STOCK_ADDED',
        name,
        message: `${quote(name)} can now be cut from too.`,
      }),
    );
  return [...changes.flat().filter((each) => each !== false), ...added];
}
