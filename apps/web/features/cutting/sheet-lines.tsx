import { partition } from 'es-toolkit';
import { Minus, Plus } from 'lucide-react';
import { decimal } from '../../format/numbers.ts';
import { Badge } from '../../ui/badge.tsx';
import { IconButton } from '../../ui/button.tsx';
import { slotColor } from '../canvas/palette.ts';
import type { SheetLine } from './operations.ts';
import { WhoseLine } from './whose-line.tsx';

interface Props {
  readonly spoiled: ReadonlySet<number>;
  /** Turns a good copy into a spoiled one, or back. */
  onTap?(placement: number): void;
}

function Line({ line, spoiled, onTap }: Props & { line: SheetLine }) {
  const { name, customer, orderNumber, orderLetter, orderRank, placements } = line;
  const [bad, good] = partition(placements, (placement) => spoiled.has(placement));
  const whose = [customer, orderNumber].filter(Boolean).join(' · ');
  const named = whose ? `${name} for ${whose}` : name;
  return (
    <li className="flex min-h-14 items-center gap-3 px-3 py-1.5">
      <span
        className="grid h-8 min-w-8 shrink-0 place-items-center rounded font-mono font-semibold text-part-edge"
        style={{ background: slotColor(orderRank) }}
      >
        {whose && orderLetter}
      </span>
      <div className="wrap-anywhere min-w-0 grow">
        <p className="font-medium">
          {decimal(placements.length)} × {name}{' '}
          {bad.length > 0 && <Badge tone="bad">{decimal(bad.length)} spoiled</Badge>}
        </p>
        <p className="text-muted">
          <WhoseLine {...line} />
        </p>
      </div>
      {onTap && (
        <div className="flex gap-2">
          <IconButton
            {...{ variant: 'secondary', size: 'lg', icon: Minus }}
            label={`One fewer spoiled of ${named}`}
            disabled={bad.length === 0}
            onClick={() => onTap(bad[bad.length - 1])}
          />
          <IconButton
            {...{ variant: 'secondary', size: 'lg', icon: Plus }}
            label={`One more spoiled of ${named}`}
            disabled={good.length === 0}
            onClick={() => onTap(good[0])}
          />
        </div>
      )}
    </li>
  );
}

/** What lies on a sheet, and whose it is. */
export function SheetLines({ lines, ...rest }: Props & { lines: readonly SheetLine[] }) {
  return (
    <ul aria-label="Parts on this sheet" className="card divide-y">
      {lines
        .toSorted((a, b) => a.orderRank - b.orderRank)
        .map((line) => (
          <Line key={line.key} line={line} {...rest} />
        ))}
    </ul>
  );
}
