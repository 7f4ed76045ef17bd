import { priceWarnings } from '@offcut/model';
import { Notice } from '../../ui/notice.tsx';
import type { StockItem } from './operations.ts';

/** A job's warnings about its prices. They hold no length and no money, so their messages serve as they are. */
export function PriceWarnings({ warnings }: { warnings: readonly { code: string; message: string }[] }) {
  return warnings
    .filter(({ code }) => code === 'mixed-costs')
    .map(({ message }) => (
      <Notice key={message} tone="warn">
        {message}
      </Notice>
    ));
}

/** For stock of which only some has a price. What is used up takes no part in a run, and does not count. */
export function PriceMixNotice({ items }: { items: readonly StockItem[] }) {
  const usable = items.filter(({ quantity }) => quantity !== 0);
  const prices = usable.map(({ name, valueCents }) => ({ id: name, cost: valueCents }));
  return <PriceWarnings warnings={priceWarnings(prices, 'estimate')} />;
}
