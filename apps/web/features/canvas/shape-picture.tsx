import type { DrawnShape } from '@offcut/cam';
import { ringBounds } from '@offcut/geometry';
import { slotColor } from './palette.ts';
import { dashesOnScreen, partArt } from './part-art.ts';
import { PictureFrame, type PictureProps } from './picture-frame.tsx';

export function PartPaths({
  shape,
  slot,
  transform,
}: {
  shape: DrawnShape;
  slot: number;
  transform?: string;
}) {
  const { body, cuts, areas, lines } = partArt(shape);
  return (
    <g transform={transform} className="stroke-part-edge">
      <path d={body} fill={slotColor(slot)} strokeWidth={cuts ? 0 : 0.75} />
      {cuts && <path d={cuts} fill="none" strokeWidth={0.75} />}
      {areas.map(({ data, shade }) => (
        <path key={data} d={data} className="fill-part-edge" stroke="none" opacity={shade} />
      ))}
      {lines.map(({ data, dashes }) => (
        <path
          key={`${dashes}`}
          d={data}
          fill="none"
          strokeWidth={0.6}
          opacity={0.6}
          strokeDasharray={dashes && dashesOnScreen(dashes).join(' ')}
        />
      ))}
    </g>
  );
}

export function ShapePicture({
  shape,
  slot = 0,
  ...frame
}: PictureProps & { shape: DrawnShape; slot?: number }) {
  return (
    <PictureFrame box={ringBounds(shape.outline)} {...frame}>
      <PartPaths shape={shape} slot={slot} />
    </PictureFrame>
  );
}
