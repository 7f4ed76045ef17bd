import type { StockChoiceInput } from '../../api/generated/graphql.ts';
import { type Format, useFormat } from '../../format/use-format.tsx';
import { materialText } from '../materials/describe.ts';
import { useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { documentOf, freeOf, isUsedUp, priceText, sizeText } from '../stock/describe.ts';
import { CREATE_STOCK, type StockItem } from '../stock/operations.ts';
import { useLibrary } from '../stock/use-library.ts';
import { useStockChoice } from '../stock/use-stock-choice.ts';
import { defaultSheet } from './default-sheet.ts';
import type { StockLine } from './order-summary.tsx';
import { type Order, partsToCut } from './use-order.ts';

function lineOf({ quantity, stockItem: item }: Order['stock'][number], format: Format): StockLine {
  const most = Math.min(quantity ?? Infinity, item.freeQuantity ?? Infinity);
  const free = freeOf(item);
  const limit = item.kind === 'ROLL' && free ? format.longLength(free) : most < Infinity && most;
  const amount =
    free === 0 ? (isUsedUp(item) ? 'used up' : 'reserved') : limit ? `up to ${limit}` : 'as much as it takes';
  const price = priceText(item, format)?.concat(item.kind === 'ROLL' ? '' : ' each') ?? 'no price';
  return {
    key: item.id,
    name: item.name,
    stock: documentOf(item),
    facts: [sizeText(item, format), amount, price],
  };
}

/** The project's stock. If it has none, all that of its material, or without one a usual sheet, which is added to the library when it is needed. */
export function useNestStock(order: Order, margin: number) {
  const format = useFormat();
  const { id: organizationId, unit } = useOrganization();
  const create = useSave(CREATE_STOCK);
  const library = useLibrary();
  const choice = useStockChoice();
  const size = defaultSheet(partsToCut(order), margin, unit);
  const name = `Sheet ${format.size(size.length, size.width)}`;
  const { materialId, material } = order;
  const ticked = order.stock.filter(
    ({ stockItem }) => !materialId || [null, materialId].includes(stockItem.materialId),
  );
  const ofMaterial = (library.data ?? [])
    .filter((item) => item.materialId === materialId && freeOf(item) !== 0)
    .map((stockItem) => ({ stockItem, quantity: null }));
  const own = ticked.length > 0 ? ticked : ofMaterial;
  const isChosen = own.length > 0 || Boolean(materialId);
  const whole =
    own.length > 0
      ? `All that is free of ${materialText(material, format)}`
      : 'None is free. Add some, or tick it';
  const usual: StockLine = {
    key: name,
    name,
    stock: { id: name, kind: 'sheet', ...size },
    facts: ['as many as it takes', 'no price'],
  };

  async function usualItem(): Promise<StockItem | undefined> {
    const find = () =>
      library.replica
        .get()
        .data?.find((each) => each.name === name && each.quantity === null && !each.isRemnant);
    await library.refetch();
    if (!find()) await create({ organizationId, name, kind: 'SHEET', ...size });
    return find();
  }
  /** What to submit in place of the project's stock, or undefined if that has failed. */
  async function settle(): Promise<{ stock?: StockChoiceInput[] } | undefined> {
    if (isChosen) return {};
    const item = await usualItem();
    return item && { stock: [{ stockItemId: item.id }] };
  }
  /** Makes it the project's own, and says whether that has worked. */
  async function choose(): Promise<boolean> {
    if (isChosen) return true;
    const item = await usualItem();
    return item ? choice.add([item]) : false;
  }
  return {
    lines: isChosen ? own.map((choice) => lineOf(choice, format)) : [usual],
    remark: ticked.length > 0 ? '' : materialId ? whole : 'None is chosen, so a usual sheet is taken',
    /** As a job's stock, where the project has none. */
    standIn: isChosen ? undefined : [usual.stock],
    settle,
    choose,
  };
}
