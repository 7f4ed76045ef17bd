import { ringBounds } from '@offcut/geometry';
import { poseMatrix } from '@offcut/geometry/matrix';
import { partOf } from '@offcut/model';
import { useMemo } from 'react';
import { matrixText } from '../canvas/camera.ts';
import { shapePath } from '../canvas/path-data.ts';
import { PictureFrame, type PictureProps } from '../canvas/picture-frame.tsx';
import { PartPaths } from '../canvas/shape-picture.tsx';
import { StockPaths } from '../canvas/sheet-picture.tsx';
import { sheetShape } from '../canvas/stock-shape.ts';
import { type Drawing, documentsOf } from './operations.ts';

interface Props extends PictureProps {
  readonly drawing: Drawing;
  readonly spoiled?: ReadonlySet<number>;
  /** The list of the sheet's lines does the same by keyboard. */
  onTap?(placement: number): void;
}

/** A sheet with its parts in the colours of their orders. */
export function SortingPicture({ drawing, spoiled = new Set(), onTap, ...frame }: Props) {
  const { job, layout } = documentsOf(drawing);
  const [sheet] = layout.sheets;
  const shape = sheetShape(job, sheet);
  const posed = (placement: number) => ({
    shape: partOf(job, sheet.placements[placement].part),
    transform: matrixText(poseMatrix(sheet.placements[placement])),
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: `posed` follows from the drawing
  const parts = useMemo(
    () =>
      drawing.lines.flatMap(({ placements, orderRank }) =>
        placements.map((placement) => (
          <g key={placement} data-placement={placement}>
            <PartPaths {...posed(placement)} slot={orderRank} />
          </g>
        )),
      ),
    [drawing],
  );
  return (
    <PictureFrame box={ringBounds(shape.outline)} {...frame}>
      <StockPaths stock={job.stock[0]} shape={shape} />
      {/* biome-ignore lint/a11y/noStaticElementInteractions: see `onTap` */}
      <g
        className={onTap && 'cursor-pointer'}
        onClick={({ target }) => {
          const placement = (target as Element).closest<SVGElement>('[data-placement]')?.dataset.placement;
          if (placement) onTap?.(Number(placement));
        }}
      >
        {parts}
      </g>
      <g className="pointer-events-none fill-bad-soft stroke-bad" strokeWidth={2.5} strokeDasharray="6 4">
        {[...spoiled].map((placement) => {
          const { shape: part, transform } = posed(placement);
          return <path key={placement} d={shapePath(part)} transform={transform} />;
        })}
      </g>
    </PictureFrame>
  );
}
