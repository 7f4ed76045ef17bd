import { useSave } from '../saving/use-edit.ts';
import { useProjectHead } from '../shell/project.tsx';
import { UPDATE_PROJECT } from '../shell/project-head.ts';
import type { StockItem } from './operations.ts';

/** Changes the stock that the open project has chosen. Only the items that change are sent. */
export function useStockChoice() {
  const { head, latest } = useProjectHead();
  const save = useSave(UPDATE_PROJECT);
  const projectId = head.id;
  const edit = ({ id }: StockItem, most: number | null, was: number | null) => ({
    stockItemId: id,
    most,
    was: { most: was },
  });
  const limits = new Map(head.stock.map(({ stockItem, quantity }) => [stockItem.id, quantity]));
  return {
    limits,
    /** A roll is a job's only stock. With `byMaterial`, each material is a job of its own. */
    add(items: readonly StockItem[], byMaterial = false): Promise<boolean> {
      const rivals = latest().stock.filter(({ stockItem }) =>
        items.some(
          (item) =>
            [stockItem.kind, item.kind].includes('ROLL') &&
            (!byMaterial || item.materialId === stockItem.materialId),
        ),
      );
      const stockEdits = [
        ...rivals.map(({ stockItem, quantity }) => edit(stockItem, 0, quantity)),
        ...items.map((item) => edit(item, null, 0)),
      ];
      return save({ projectId, stockEdits }, items);
    },
    remove: (item: StockItem): unknown =>
      save({ projectId, stockEdits: [edit(item, 0, limits.get(item.id) ?? null)] }),
    limit: (item: StockItem, most: number | null, was: number | null): unknown =>
      save({ projectId, stockEdits: [edit(item, most, was)] }),
  };
}
