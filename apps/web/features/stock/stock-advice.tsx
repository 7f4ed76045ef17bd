import { sumBy } from 'es-toolkit/math/sumBy';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { Part } from '../parts/operations.ts';
import { freeOf, namesOf } from './describe.ts';
import { mayFit } from './fit.ts';
import type { StockItem } from './operations.ts';

export interface Picked {
  readonly item: StockItem;
  /** The most to use. */
  readonly quantity: number | null;
}

/** What is sure to leave parts unplaced, said before a run is paid for. */
export function StockAdvice({
  picked,
  parts,
  margin,
}: {
  picked: readonly Picked[];
  parts: readonly Part[];
  margin: number;
}) {
  const format = useFormat();
  const required = parts.filter(({ quantity, filler }) => quantity > 0 && !filler);
  if (picked.length === 0) return null;
  const misfits = required.filter((part) => picked.every(({ item }) => !mayFit(part, item, margin)));
  const needed = sumBy(required, ({ area, quantity }) => area * quantity);
  const offered = sumBy(picked, ({ item, quantity }) =>
    freeOf(item) === 0
      ? 0
      : Math.min(
          (item.area ?? item.width * (item.length ?? Infinity)) *
            Math.min(quantity ?? Infinity, item.freeQuantity ?? Infinity),
          item.width * (item.freeLength ?? Infinity),
        ),
  );
  return (
    <>
      {misfits.length > 0 && (
        <Notice
          tone="warn"
          title={`${count(misfits.length, 'part is', 'parts are')} too large for this stock`}
        >
          {namesOf(misfits)}. Choose larger stock, allow more rotations, or check the drawing’s unit.
        </Notice>
      )}
      {offered < needed && (
        <Notice tone="warn" title="This stock is not enough">
          It comes to {format.area(offered)}, and the parts alone to {format.area(needed)}. Parts of higher
          priority are placed first.
        </Notice>
      )}
    </>
  );
}
