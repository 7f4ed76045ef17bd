import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import { type Job, type Layout, placedCounts } from '@offcut/model';
import { decimal } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { colorSlot } from '../canvas/palette.ts';
import { ShapePicture } from '../canvas/shape-picture.tsx';

interface Props {
  readonly job: Job;
  readonly layout: Layout;
  /** The id of the part that is picked out in the drawing. */
  readonly spotlight?: string;
  onSpotlight(id: string | undefined): void;
}

export function PartList({ job, layout, spotlight, onSpotlight }: Props) {
  const format = useFormat();
  const counts = placedCounts(layout.sheets);
  return (
    <ul aria-label="Parts" className="-mx-2 flex flex-col print:grid print:grid-cols-2 print:gap-x-8">
      {job.parts.map((part) => {
        const box = ringBounds(part.outline);
        const placed = counts.get(part.id) ?? 0;
        return (
          <li key={part.id} className="break-inside-avoid">
            <button
              type="button"
              aria-pressed={spotlight === part.id}
              onClick={() => onSpotlight(spotlight === part.id ? undefined : part.id)}
              className="flex w-full items-center gap-3 rounded-md px-2 py-1.5 text-left hover:bg-sunken aria-pressed:bg-accent-soft"
            >
              <ShapePicture shape={part} slot={colorSlot(job, part.id)} className="size-9 shrink-0" />
              <span className="min-w-0 grow">
                <span className="wrap-anywhere block font-medium">{part.id}</span>
                <span className="block text-muted text-xs">
                  {format.size(boxLength(box), boxWidth(box))}
                  {part.filler && ' · filler'}
                </span>
              </span>
              <span className={placed < part.quantity && !part.filler ? 'num font-medium text-warn' : 'num'}>
                {placed < part.quantity
                  ? `${decimal(placed)} of ${decimal(part.quantity)}`
                  : `× ${decimal(placed)}`}
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
