'use client';
import { useFormat } from '../../format/use-format.tsx';
import { StockPicture } from '../canvas/sheet-picture.tsx';
import { detailsText, documentOf, sizeText } from './describe.ts';
import type { StockItem } from './operations.ts';

const MOST_SHOWN = 6;

/** The first few pieces that a drawing gave, so that their defects can be checked. */
export function AddedPieces({ items }: { items: readonly StockItem[] }) {
  const format = useFormat();
  return (
    <ul className="mt-2 grid gap-2 sm:grid-cols-2">
      {items.slice(0, MOST_SHOWN).map((item) => (
        <li key={item.id} className="min-w-0">
          <StockPicture stock={documentOf(item)} className="mat h-28 w-full rounded p-2" />
          <p className="text-[0.8125rem] text-muted">
            {[sizeText(item, format), detailsText(item, format)].filter(Boolean).join(' · ')}
          </p>
        </li>
      ))}
    </ul>
  );
}
