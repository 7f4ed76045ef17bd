import { ringBounds, type Shape } from '@offcut/geometry';
import { memoize, type PartSource } from '@offcut/model';
import { slotColor } from './palette.ts';
import { marksPath, shapePath } from './path-data.ts';
import { PictureFrame, type PictureProps } from './picture-frame.tsx';

type MarkedShape = Shape & { readonly source?: PartSource };

const pathsOf = memoize((shape: MarkedShape) => ({ body: shapePath(shape), marks: marksPath(shape) }));

export function PartPaths({
  shape,
  slot,
  transform,
}: {
  shape: MarkedShape;
  slot: number;
  transform?: string;
}) {
  const { body, marks } = pathsOf(shape);
  return (
    <g transform={transform} className="stroke-part-edge">
      <path d={body} fill={slotColor(slot)} strokeWidth={0.75} />
      {marks && <path d={marks} fill="none" strokeWidth={0.6} opacity={0.6} />}
    </g>
  );
}

export function ShapePicture({
  shape,
  slot = 0,
  ...frame
}: PictureProps & { shape: MarkedShape; slot?: number }) {
  return (
    <PictureFrame box={ringBounds(shape.outline)} {...frame}>
      <PartPaths shape={shape} slot={slot} />
    </PictureFrame>
  );
}
