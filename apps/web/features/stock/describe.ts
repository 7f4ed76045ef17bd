import type { Stock } from '@offcut/model';
import { count, decimal } from '../../format/numbers.ts';
import type { Format } from '../../format/use-format.tsx';
import { MEASURES } from '../materials/describe.ts';
import type { StockItem } from './operations.ts';

export const documentOf = ({ document }: StockItem): Stock => document as Stock;

export function sizeText({ kind, length, width, area }: StockItem, format: Format): string {
  if (kind === 'ROLL')
    return `${format.length(width)} wide${length ? `, markers up to ${format.longLength(length)}` : ''}`;
  const size = format.size(length ?? 0, width);
  return kind === 'SHAPE' && area ? `${size} · ${format.area(area)}` : size;
}

export function detailsText(item: StockItem, format: Format): string {
  const stock = documentOf(item);
  const { holes, zones } = stock.kind === 'shape' ? stock : { holes: [], zones: [] };
  const thickness = item.thickness && `${format.length(item.thickness)} thick`;
  return [
    item.material,
    thickness,
    holes.length && count(holes.length, 'defect'),
    zones.length && count(zones.length, 'zone'),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Its own price, or else what its material makes it worth. */
export function priceText(
  { kind, valueCents }: Pick<StockItem, 'kind' | 'valueCents'>,
  format: Format,
): string | undefined {
  if (valueCents === null) return undefined;
  const { name, size } = MEASURES[format.unit].LENGTH;
  return kind === 'ROLL'
    ? `${format.money(Math.round(valueCents * size))} a ${name}`
    : format.money(valueCents);
}

/** These three are pieces, or millimetres of a roll. Null is unlimited. */
export const onHandOf = (item: Pick<StockItem, 'kind' | 'quantity' | 'lengthOnHand'>): number | null =>
  item.kind === 'ROLL' ? item.lengthOnHand : item.quantity;
export const freeOf = (item: StockItem): number | null =>
  item.kind === 'ROLL' && item.quantity !== 0 ? item.freeLength : item.freeQuantity;
export const reservedOf = (item: StockItem): number =>
  item.kind === 'ROLL' ? item.reservedLength : item.reservedQuantity;

export const amountText = ({ kind }: Pick<StockItem, 'kind'>, amount: number, format: Format): string =>
  kind === 'ROLL' ? format.longLength(amount) : decimal(amount);

export const isUsedUp = ({ quantity, lengthOnHand }: StockItem): boolean =>
  quantity === 0 || lengthOnHand === 0;

export function shelfText(item: StockItem, format: Format): string {
  const onHand = onHandOf(item);
  if (isUsedUp(item)) return 'Used up';
  if (onHand !== null) return `${amountText(item, onHand, format)} on the shelf`;
  return item.quantity === null ? 'Unlimited' : `Up to ${count(item.quantity, 'marker')}`;
}

/** Whether someone may take it. */
export function standingOf(
  item: StockItem,
  format: Format,
): { tone: 'good' | 'info' | 'warn' | 'bad'; text: string } {
  const [onHand, reserved, free] = [onHandOf(item), reservedOf(item), freeOf(item)];
  if (reserved === 0)
    return isUsedUp(item) ? { tone: 'warn', text: 'Used up' } : { tone: 'good', text: 'Free to use' };
  const held = `${amountText(item, reserved, format)} reserved`;
  // A roll's lengths are rounded.
  if (onHand !== null && reserved > onHand + 0.5)
    return { tone: 'bad', text: `${held}, ${amountText(item, reserved - onHand, format)} short` };
  if (free === 0) return { tone: 'warn', text: reserved === 1 ? 'Reserved' : 'All reserved' };
  return { tone: 'info', text: free === null ? held : `${held}, ${amountText(item, free, format)} free` };
}

const MOST_NAMED = 5;

/** The first few names, and how many more there are. */
export function namesOf(items: readonly { readonly name: string }[], between = ', '): string {
  const named = items
    .slice(0, MOST_NAMED)
    .map(({ name }) => name)
    .join(between);
  return items.length > MOST_NAMED ? `${named} and ${items.length - MOST_NAMED} more` : named;
}
