import { useState } from 'react';
import type { PurchaseRowFragment } from '../../api/generated/graphql.ts';
import { Button } from '../../ui/button.tsx';
import { DeliveryDialog } from '../stock/count-dialogs.tsx';
import { StockDialog } from '../stock/stock-dialog.tsx';

interface Props {
  readonly item: PurchaseRowFragment['items'][number];
  /** The material's. */
  readonly name: string;
  /** It is one of several sizes. */
  readonly isNamed: boolean;
}

export function BookDelivery({ item: { stockItem, amount }, name, isNamed }: Props) {
  const [isOpen, setOpen] = useState(false);
  if (!stockItem) return null;
  return (
    <>
      <Button size="sm" onClick={() => setOpen(true)}>
        Book a delivery{isNamed && `: ${stockItem.name}`}
        <span className="sr-only"> of {name}</span>
      </Button>
      {isOpen && (
        <DeliveryDialog
          item={stockItem}
          suggested={stockItem.kind === 'ROLL' ? 1000 * amount : amount}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

/** For a material that has no size to book a delivery on. */
export function AddSheet({ materialId }: { materialId: string }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button size="sm" onClick={() => setOpen(true)}>
        Add a sheet
      </Button>
      {isOpen && <StockDialog kind="SHEET" materialId={materialId} onClose={() => setOpen(false)} />}
    </>
  );
}
