'use client';
import { type Box, boxLength, boxWidth, pointBounds } from '@offcut/geometry';
import { useMemo } from 'react';
import type { ReadingPictureFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { classes } from '../../ui/classes.ts';
import { Spinner } from '../../ui/states.tsx';
import { slotColor } from '../canvas/palette.ts';
import { linePath } from '../canvas/path-data.ts';
import { PictureFrame } from '../canvas/picture-frame.tsx';
import { roleText, USES } from '../drawings/uses.ts';
import { dotsPath } from '../sketch/surface.tsx';
import { type PicturedPart, setOut } from './picture.ts';

graphql(`
  fragment ReadingPicture on DrawingReading {
    label isCurrent options copyCount holeCount picture operations { operation depth }
  }
`);

export type Reading = ReadingPictureFragment;

const FRAME = 'h-28 w-full rounded-md bg-sunken p-2';
const OPERATIONS_NAMED = 3;

function PartDrawing({ part: { outline, holes, stops, marks }, slot }: { part: PicturedPart; slot: number }) {
  const closed = (lines: PicturedPart['holes']): string => lines.map((line) => `${linePath(line)}Z`).join('');
  return (
    <>
      <path d={closed([outline])} fill={slotColor(slot)} strokeWidth={0.75} className="stroke-part-edge" />
      {Object.values(USES).map(({ code }) => {
        const own = marks.filter(({ use }) => use === code);
        const pathOf = (some: typeof own): string => some.map(({ line }) => `${linePath(line)}h0`).join('');
        return (
          own.length > 0 && (
            <g key={code} data-use={code} className="stroke-part-edge" strokeWidth={0.75}>
              <path
                d={pathOf(own.filter(({ isArea }) => isArea))}
                stroke="none"
                className="fill-part-edge/30"
              />
              <path d={pathOf(own)} fill="none" strokeDasharray="3 2.5" />
            </g>
          )
        );
      })}
      <path d={closed(holes)} strokeWidth={0.75} className="fill-sunken stroke-part-edge" />
      <path d={dotsPath(stops)} strokeWidth={6} className="stroke-accent" />
    </>
  );
}

function Parts({ parts, frame }: { parts: readonly PicturedPart[]; frame?: Box }) {
  const { copies, box } = useMemo(() => setOut(parts), [parts]);
  return (
    <PictureFrame box={frame ?? box} className={FRAME}>
      {copies.map(({ index, x, y }) => (
        <g key={`${x} ${y}`} transform={`translate(${x} ${y})`}>
          <PartDrawing part={parts[index]} slot={index} />
        </g>
      ))}
    </PictureFrame>
  );
}

interface ReadingCardProps {
  reading: Reading;
  /** In place of the box round its own parts. */
  frame?: Box;
  /** It has been picked, and that is being saved. */
  isPicked: boolean;
  disabled: boolean;
  onPick(): void;
}

/** The parts that one reading gives, as a button. What is cut through is open, and what is not is dashed or shaded. */
export function ReadingCard({ reading, frame, isPicked, disabled, onPick }: ReadingCardProps) {
  const format = useFormat();
  const { label, isCurrent, copyCount, holeCount, operations } = reading;
  const parts = reading.picture as readonly PicturedPart[];
  const largest = parts.length > 0 ? pointBounds(parts[0].outline) : undefined;
  const facts = [
    count(copyCount, 'part'),
    holeCount > 0 && count(holeCount, 'hole'),
    ...operations
      .slice(0, OPERATIONS_NAMED)
      .map(({ operation, depth }) => roleText(operation, depth, format.length).toLowerCase()),
    largest &&
      `${parts.length > 1 ? 'up to ' : ''}${format.size(boxLength(largest), boxWidth(largest)).replaceAll(' ', '\u00a0')}`,
  ];
  return (
    <button
      type="button"
      aria-disabled={disabled}
      onClick={disabled ? undefined : onPick}
      className={classes(
        'card relative flex size-full flex-col gap-1 p-2 text-left',
        isPicked ? 'border-accent' : !disabled && 'hover:border-accent',
      )}
    >
      {largest ? (
        <Parts parts={parts} frame={frame} />
      ) : (
        <span className={classes(FRAME, 'grid place-items-center text-muted')}>Nothing to cut</span>
      )}
      <span className="flex gap-1.5 font-medium text-[0.8125rem] leading-snug">
        {isPicked && <Spinner />}
        {label}
      </span>
      <span className="text-muted text-xs">{facts.filter(Boolean).join(' · ')}</span>
      {isCurrent && (
        <Badge tone="info" className="mt-auto self-start">
          In use
        </Badge>
      )}
    </button>
  );
}
