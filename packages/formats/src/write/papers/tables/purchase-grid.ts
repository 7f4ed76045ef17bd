import { boxLength, boxWidth } from '@offcut/geometry';
import { MM_PER_UNIT, stockBounds } from '@offcut/model';
import type { Material, Purchase } from '@offcut/planning';
import { Amounts } from '../../reports/pdf/amounts.ts';
import type { PaperOptions } from '../options.ts';
import { fieldsIn, type Grid, gridOf } from './grid.ts';

interface Row {
  /** Stock of a known size, or a part that no known size holds. */
  readonly record: 'buy' | 'part';
  readonly material?: Material;
  readonly name: string;
  readonly length?: number;
  readonly width: number;
  readonly amount: number;
  readonly of: string;
  readonly costCents?: number | null;
}

export function purchaseGrid(purchases: readonly Purchase[], options: PaperOptions): Grid {
  const { large } = new Amounts(options.unit ?? 'mm');
  const rows = purchases.flatMap(({ material, items, beyond }): Row[] => [
    ...items.map(({ stock, amount, costCents }): Row => {
      const box = stockBounds(stock);
      const item = { record: 'buy', material, name: stock.id, width: boxWidth(box), costCents } as const;
      return stock.kind === 'roll'
        ? { ...item, amount: (1000 * amount) / MM_PER_UNIT[large], of: large }
        : { ...item, length: boxLength(box), amount, of: 'sheets' };
    }),
    ...beyond.map((part): Row => ({ ...part, record: 'part', material, amount: part.quantity, of: 'parts' })),
  ]);
  const { text, length, number, money } = fieldsIn<Row>(options);
  return gridOf('Purchases', rows, [
    text('Material', (row) => row.material?.name),
    length('Thickness', (row) => row.material?.thickness),
    text('Item', (row) => row.name),
    length('Length', (row) => row.length),
    length('Width', (row) => row.width),
    number('Amount', (row) => row.amount),
    text('Counted in', (row) => row.of),
    money('Cost', (row) => row.costCents),
  ]);
}
