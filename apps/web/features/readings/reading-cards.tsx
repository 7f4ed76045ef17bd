'use client';
import { type Box, boxDiagonal } from '@offcut/geometry';
import { maxBy } from 'es-toolkit';
import { type ComponentProps, useEffect, useState } from 'react';
import { Loaded } from '../../ui/loaded.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { type PicturedPart, setOut } from './picture.ts';
import { type Reading, ReadingCard } from './reading-card.tsx';

const GRID = 'grid grid-cols-2 gap-2 @lg:grid-cols-[repeat(auto-fill,14rem)]';

const SKELETON = (
  <div role="status" aria-label="Drawing the readings" className={GRID}>
    <div className="h-48 animate-pulse rounded-lg bg-sunken" />
    <div className="h-48 animate-pulse rounded-lg bg-sunken" />
  </div>
);

/** Readings that differ only in size would look alike, each in a frame of its own. */
function commonFrame(readings: readonly Reading[]): Box | undefined {
  if (!readings.some(({ options }) => Object(options).dpi)) return undefined;
  const pictures = readings.map(({ picture }) => picture as readonly PicturedPart[]);
  return maxBy(
    pictures.flatMap((parts) => (parts.length > 0 ? setOut(parts).box : [])),
    boxDiagonal,
  );
}

interface ReadingCardsProps {
  query: ComponentProps<typeof Loaded<{ drawing: { readings: readonly Reading[] } | null }>>['query'];
  /** The drawing is being changed, so the pictures may no longer hold. */
  isBusy: boolean;
  isPicked(reading: Reading): boolean;
  onPick(reading: Reading): void;
}

/** A press that comes sooner after the pictures was aimed at what stood in their place. */
const UNSEEN_MS = 600;

function Cards({
  readings,
  isBusy,
  isPicked,
  onPick,
}: Omit<ReadingCardsProps, 'query'> & { readings: readonly Reading[] }) {
  const { viewerCanEdit } = useOrganization();
  const [isSeen, setSeen] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSeen(true), UNSEEN_MS);
    return () => clearTimeout(timer);
  }, []);
  const frame = commonFrame(readings);
  return (
    <ul aria-label="Readings" className={GRID}>
      {readings.map((reading) => (
        <li key={reading.label} className="min-w-0">
          <ReadingCard
            reading={reading}
            frame={frame}
            isPicked={isPicked(reading)}
            disabled={isBusy || !isSeen || !viewerCanEdit}
            onPick={() => onPick(reading)}
          />
        </li>
      ))}
    </ul>
  );
}

export function ReadingCards({ query, ...picking }: ReadingCardsProps) {
  return (
    <div className="@container">
      <Loaded query={query} skeleton={SKELETON}>
        {({ drawing }) => <Cards readings={drawing?.readings ?? []} {...picking} />}
      </Loaded>
    </div>
  );
}
