'use client';
import { count } from '../../format/numbers.ts';
import { type Format, useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Table } from '../../ui/table.tsx';
import { materialText, type Named } from '../materials/describe.ts';
import { amountText, onHandOf, priceText } from './describe.ts';
import type { StockItem } from './operations.ts';

type Figures = Pick<StockItem, 'length' | 'width' | 'quantity' | 'lengthOnHand' | 'priceCents'>;

interface ItemChange extends Pick<StockItem, 'name' | 'kind'> {
  readonly material: Named | null;
  readonly before: Figures | null;
  readonly after: Figures;
}

/** As the route answers. */
export interface RackChanges {
  readonly materials: readonly (Named & { readonly isNew: boolean; readonly values: readonly string[] })[];
  readonly items: readonly ItemChange[];
  readonly same: number;
  readonly unlisted: number;
}

const MOST_SHOWN = 200;
const VALUES: Record<string, string> = {
  pricePer: 'price',
  priceCents: 'price',
  scrapCents: 'scrap value',
  cutSpeed: 'cutting speed',
  pierceSeconds: 'pierce time',
};

function cellsOf(kind: StockItem['kind'], figures: Figures, format: Format) {
  const { length, width, priceCents } = figures;
  const onHand = onHandOf({ kind, ...figures });
  return {
    size: kind === 'ROLL' ? `${format.length(width)} wide` : format.size(length ?? 0, width),
    onHand: onHand === null ? 'Unlimited' : amountText({ kind }, onHand, format),
    price: priceText({ kind, valueCents: priceCents }, format) ?? 'None',
  };
}

function Row({ name, kind, material, before, after }: ItemChange) {
  const format = useFormat();
  const [was, now] = [before && cellsOf(kind, before, format), cellsOf(kind, after, format)];
  const shown = (key: keyof typeof now) => (
    <>
      {was && was[key] !== now[key] && <span className="text-muted">{was[key]} → </span>}
      {now[key]}
    </>
  );
  return (
    <tr>
      <th scope="row" className="wrap-anywhere">
        {name} {!was && <Badge tone="good">New</Badge>}
        <span className="block font-normal text-muted text-xs">
          {materialText(material, format)} · {shown('size')}
        </span>
      </th>
      <td className="text-right">{shown('onHand')}</td>
      <td className="text-right">{shown('price')}</td>
    </tr>
  );
}

/** What importing a list will do. What it changes comes before what it adds. */
export function RackChangeList({ materials, items, same, unlisted }: RackChanges) {
  const format = useFormat();
  const added = items.filter(({ before }) => !before).length;
  const summary = [
    added > 0 && `${count(added, 'item is', 'items are')} added.`,
    added < items.length && `${count(items.length - added, 'item is', 'items are')} corrected.`,
    same > 0 && `${count(same, 'item agrees', 'items agree')} with the list.`,
    unlisted > 0 &&
      `${count(unlisted, 'item is not in the list, and stays', 'items are not in the list, and stay')}.`,
  ];
  return (
    <>
      <p role="status">{summary.filter(Boolean).join(' ')}</p>
      {materials.length > 0 && (
        <ul aria-label="Materials" className="wrap-anywhere text-muted">
          {materials.slice(0, MOST_SHOWN).map(({ isNew, values, ...material }) => (
            <li key={JSON.stringify(material)}>
              <span className="font-medium text-ink">{materialText(material, format)}</span>
              {isNew && ' is a new material'}
              {isNew && values.length > 0 && ', and'}
              {values.length > 0 &&
                ` gets the list’s ${[...new Set(values.map((key) => VALUES[key] ?? key))].join(', ')}`}
              .
            </li>
          ))}
        </ul>
      )}
      {items.length > 0 && (
        <Table label="Changes" className="shrink-0">
          <thead>
            <tr>
              <th>Item</th>
              <th className="num">Count</th>
              <th className="num">Price</th>
            </tr>
          </thead>
          <tbody>
            {items.slice(0, MOST_SHOWN).map((item, at) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: the list is only ever replaced whole
              <Row key={at} {...item} />
            ))}
          </tbody>
        </Table>
      )}
      {items.length > MOST_SHOWN && (
        <p className="text-muted">And {count(items.length - MOST_SHOWN, 'more', 'more')}.</p>
      )}
    </>
  );
}
