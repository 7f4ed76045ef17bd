import type { Point } from '@offcut/geometry';
import { isAboutUnit } from '@offcut/model/warnings';
import type { DrawingPictureQuery, DrawingUnit } from '../../api/generated/graphql.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { inUnit, unitRead } from './findings.ts';
import { suggestedGap } from './preview.ts';
import { DRAWING_UNITS, sizeOf } from './units.ts';
import type { Edits } from './use-drawing-edits.ts';

export type Drawing = NonNullable<DrawingPictureQuery['drawing']>;

export interface Mending extends Edits {
  readonly drawing: Drawing;
}

/** Each likely unit, with the size that it gives the longest part. */
function UnitChoices({ drawing, reread }: Mending) {
  const format = useFormat();
  const read = unitRead(drawing);
  const [longest] = drawing.parts.toSorted(
    (a, b) => Math.max(b.length, b.width) - Math.max(a.length, a.width),
  );
  if (!read) return null;
  const isPixels = read === 'PIXEL' || read === 'POINT';
  const choices = new Set<DrawingUnit>(isPixels ? [read, 'PIXEL', 'POINT'] : [read, 'MM', 'INCH', 'CM']);
  return [...choices].map((unit) => {
    const factor = sizeOf(unit) / sizeOf(read);
    return (
      <Button key={unit} size="sm" className="w-full" onClick={() => reread(inUnit(drawing, unit))}>
        <span className="grow truncate text-left">{DRAWING_UNITS[unit].name}</span>
        {longest && (
          <span className="font-normal text-muted">
            {format.size(longest.length * factor, longest.width * factor)}
          </span>
        )}
      </Button>
    );
  });
}

/** What one press can do about a problem, if anything. */
export function Fixes({
  code,
  gaps,
  hasChoices,
  ...mending
}: Mending & { code: string; hasChoices: boolean; gaps: readonly [Point, Point][] }) {
  const format = useFormat();
  const { drawing, reread } = mending;
  // Choices are pressed as pictures. A drawing that an earlier reader read has none.
  if (hasChoices) return null;
  if (isAboutUnit(code)) return <UnitChoices {...mending} />;
  if (code === 'possible-border')
    return (
      <Button size="sm" onClick={() => reread({ dropBorder: true })}>
        Leave out the border
      </Button>
    );
  const gap = suggestedGap(gaps, drawing.gap ?? 0, format.unit);
  if (gap === undefined) return null;
  return (
    <Button size="sm" onClick={() => reread({ gap })}>
      Close gaps up to {format.length(gap)}
    </Button>
  );
}
