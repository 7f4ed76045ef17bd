'use client';
import { type Box, boxDiagonal, growBox, type Point, pointBounds } from '@offcut/geometry';
import { useMemo, useState } from 'react';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { ShapePicture } from '../canvas/shape-picture.tsx';
import { thumbnailOf } from '../parts/part-shape.ts';
import { EarlierReading } from '../readings/earlier-reading.tsx';
import { FindingList } from './finding-list.tsx';
import { problemsOf } from './findings.ts';
import type { Mending } from './fixes.tsx';
import { type PreviewLayer, previewBounds } from './preview.ts';
import { PreviewView, type Spot } from './preview-view.tsx';
import { ReadSettings } from './read-settings.tsx';
import { roleText } from './uses.ts';

const PARTS_SHOWN = 30;
const NO_LAYERS: PreviewLayer[] = [];

function PartsFound({ drawing: { parts } }: Pick<Mending, 'drawing'>) {
  const format = useFormat();
  return (
    <section>
      <h3 className="eyebrow mb-2">{count(parts.length, 'part')} found</h3>
      <ul className="grid grid-cols-3 gap-2">
        {parts.slice(0, PARTS_SHOWN).map((part) => (
          <li key={part.id} className="min-w-0 text-center text-[0.6875rem] text-muted">
            <ShapePicture
              shape={thumbnailOf(part)}
              label={part.name}
              className="mb-1 h-16 w-full rounded-md bg-sunken p-1.5"
            />
            {format.size(part.length, part.width)}
            {part.operations.map(({ operation, depth }) => (
              <span key={`${operation} ${depth}`} className="block">
                {roleText(operation, depth, format.length)}
              </span>
            ))}
          </li>
        ))}
      </ul>
      {parts.length > PARTS_SHOWN && <p className="mt-2 text-muted text-xs">The rest are in the table.</p>}
    </section>
  );
}

/** A file's picture beside its problems and settings. */
export function DrawingReview({ isOffered, ...mending }: Mending & { isOffered: boolean }) {
  const { drawing } = mending;
  const layers = (drawing.preview as PreviewLayer[] | null) ?? NO_LAYERS;
  const bounds = useMemo(() => previewBounds(layers), [layers]);
  const [lit, setLit] = useState<string>();
  // It holds only until the drawing is read again.
  const [closeUp, setCloseUp] = useState<{ of: unknown; box: Box; points: readonly Point[] }>();
  const shown = closeUp?.of === drawing ? closeUp : undefined;

  const faulty = problemsOf(drawing).flatMap(({ points }) => points as Point[]);
  const { sizes, chosenUnit, pages, dpi, answers, format } = drawing;
  const hasSettings = sizes || chosenUnit || pages || dpi || answers.length > 0 || format === 'pdf';
  const spots: Spot[] = [{ tone: 'bad', points: faulty }];
  if (shown && !faulty.includes(shown.points[0])) spots.push({ tone: 'info', points: shown.points });
  function show(place: readonly Point[], points: readonly Point[]): void {
    const box = pointBounds(place);
    setCloseUp({
      of: drawing,
      points,
      box: growBox(box, 6 * boxDiagonal(box) || 0.04 * boxDiagonal(bounds ?? box)),
    });
  }

  return (
    <div className="flex grow flex-col gap-4 md:min-h-0 md:flex-row">
      {bounds && (
        <PreviewView
          label={`Picture of ${drawing.name}`}
          focus={shown?.box ?? bounds}
          {...{ layers, bounds, spots, lit }}
        />
      )}
      <div
        // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
        tabIndex={0}
        className={`flex min-w-0 flex-col gap-5 md:-mr-1 md:overflow-y-auto md:px-1 md:pb-1 ${bounds ? 'shrink-0 md:w-92' : 'grow'}`}
      >
        <EarlierReading file={drawing} isOffered={isOffered} />
        <FindingList layers={layers} onShow={show} {...mending} />
        {drawing.kind === 'DRAWING' && (bounds || hasSettings) && (
          <ReadSettings onLight={setLit} {...mending} />
        )}
        {drawing.parts.length > 0 && <PartsFound drawing={drawing} />}
      </div>
    </div>
  );
}
