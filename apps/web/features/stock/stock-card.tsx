'use client';
import { type ReactNode, useState } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { classes } from '../../ui/classes.ts';
import { Link } from '../../ui/link.tsx';
import { StockPicture } from '../canvas/sheet-picture.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { paths } from '../shell/paths.ts';
import {
  detailsText,
  documentOf,
  isUsedUp,
  priceText,
  reservedOf,
  shelfText,
  sizeText,
  standingOf,
} from './describe.ts';
import type { StockItem } from './operations.ts';
import { RemnantCode } from './remnant-code.tsx';
import { StockDialog } from './stock-dialog.tsx';
import { StockMenu } from './stock-menu.tsx';

interface StockCardProps {
  item: StockItem;
  /** With it, the picture is a tick box. */
  choice?: { readonly isChosen: boolean; onToggle(): void };
  children?: ReactNode;
}

const KINDS = { SHEET: 'Sheet', ROLL: 'Roll', SHAPE: 'Shape' };

export function StockCard({ item, choice, children }: StockCardProps) {
  const format = useFormat();
  const { id: organizationId, viewerCanEdit } = useOrganization();
  const [isPricing, setPricing] = useState(false);
  const Frame = choice ? 'label' : 'div';
  const price = priceText(item, format);
  const standing = standingOf(item, format);
  return (
    <li
      className={classes(
        'card flex min-w-0 flex-col',
        choice?.isChosen && 'border-accent ring-1 ring-accent',
      )}
    >
      <Frame className={classes('mat relative block rounded-t-[7px] border-b', choice && 'cursor-pointer')}>
        <StockPicture
          stock={documentOf(item)}
          className={classes(
            'h-32 w-full px-10 pt-8 pb-4 sm:h-36',
            item.kind === 'ROLL' && 'mask-r-from-55% mask-r-to-85%',
            isUsedUp(item) && 'opacity-40',
          )}
        />
        {choice && (
          <input
            type="checkbox"
            aria-label={`Use ${item.name}`}
            className="absolute top-3 left-3 size-5"
            checked={choice.isChosen}
            onChange={choice.onToggle}
          />
        )}
        <Badge tone={item.isRemnant ? 'info' : 'neutral'} className="absolute top-2 right-2">
          {item.isRemnant ? 'Remnant' : KINDS[item.kind]}
        </Badge>
      </Frame>
      <div className="flex grow flex-col p-3">
        <div className="flex items-start justify-between gap-2">
          <Link
            href={paths.stockItem(organizationId, item.id)}
            className="wrap-anywhere min-h-7 min-w-0 font-semibold hover:underline"
          >
            {item.name}
          </Link>
          {viewerCanEdit && <StockMenu item={item} />}
        </div>
        <p className="text-[0.8125rem] text-muted">
          <RemnantCode code={item.code} /> {sizeText(item, format)}
        </p>
        <p className="wrap-anywhere text-[0.8125rem] text-muted">{detailsText(item, format)}</p>
        {reservedOf(item) > 0 && (
          <Badge tone={standing.tone} className="mt-2 self-start">
            {standing.text}
          </Badge>
        )}
        <p className="mt-auto flex flex-wrap items-center justify-between gap-2 pt-3">
          {price || !viewerCanEdit ? (
            <span className={price ? 'font-medium' : 'text-muted'}>
              {price ?? 'No price'}
              {price && item.priceCents === null && (
                <span className="font-normal text-muted text-xs"> by its material</span>
              )}
            </span>
          ) : (
            <button type="button" className="link" onClick={() => setPricing(true)}>
              Add a price
            </button>
          )}
          <Badge tone={isUsedUp(item) ? 'warn' : 'neutral'}>{shelfText(item, format)}</Badge>
        </p>
        {children}
      </div>
      {isPricing && <StockDialog kind={item.kind} item={item} onClose={() => setPricing(false)} />}
    </li>
  );
}
