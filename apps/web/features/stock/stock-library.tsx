'use client';
import { Layers, QrCode } from 'lucide-react';
import { useState } from 'react';
import { count } from '../../format/numbers.ts';
import { Button } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Section } from '../../ui/page.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { AddStock } from './add-stock.tsx';
import { isUsedUp } from './describe.ts';
import { LabelsDialog, MOST_LABELLED } from './labels-dialog.tsx';
import { LibraryFrame } from './library-frame.tsx';
import type { StockItem } from './operations.ts';
import { Shelf } from './shelf.tsx';
import { StockCard } from './stock-card.tsx';
import { useLibrary } from './use-library.ts';
import { UsualSizes } from './usual-sizes.tsx';

/** For the remnants among some items, or the newest of very many. */
function RemnantLabels({ items }: { items: readonly StockItem[] }) {
  const [isOpen, setOpen] = useState(false);
  const all = items.flatMap((item) => (item.isRemnant && !isUsedUp(item) ? item.id : [])).sort();
  const ids = all.slice(-MOST_LABELLED);
  if (ids.length === 0) return null;
  return (
    <>
      <Button icon={QrCode} onClick={() => setOpen(true)}>
        Label {ids.length < all.length && 'the newest '}
        {count(ids.length, 'remnant')}
      </Button>
      {isOpen && <LabelsDialog ids={ids} onClose={() => setOpen(false)} />}
    </>
  );
}

export function StockLibrary() {
  const { viewerCanEdit } = useOrganization();
  const query = useLibrary();
  return (
    <LibraryFrame
      title="Stock"
      description="The sheets, rolls, hides and remnants that your projects are cut from."
      actions={viewerCanEdit && <AddStock variant="primary" />}
    >
      <Loaded query={query}>
        {(items) => {
          const usedUpLast = items.toSorted((a, b) => Number(isUsedUp(a)) - Number(isUsedUp(b)));
          return (
            <>
              {items.length > 0 ? (
                <Shelf
                  items={usedUpLast}
                  isPutAway={(item) => item.isRemnant && isUsedUp(item)}
                  actions={(listed) => <RemnantLabels items={listed} />}
                >
                  {(item) => <StockCard key={item.id} item={item} />}
                </Shelf>
              ) : (
                <EmptyState icon={Layers} title="The shelf is empty">
                  {viewerCanEdit
                    ? 'Add what you cut from, one by one or as a list. Remnants come here by themselves when a layout is marked as cut.'
                    : 'Stock appears here when a teammate adds it.'}
                </EmptyState>
              )}
              {viewerCanEdit && (
                <Section
                  title="Usual sizes"
                  description="One click adds one. Give it a price and a quantity afterward."
                >
                  <UsualSizes library={items} />
                </Section>
              )}
            </>
          );
        }}
      </Loaded>
    </LibraryFrame>
  );
}
