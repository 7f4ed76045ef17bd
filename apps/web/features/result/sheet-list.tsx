import { type Job, type Layout, measureLayout, type Sheet } from '@offcut/model';
import { count, percent } from '../../format/numbers.ts';
import { Badge } from '../../ui/badge.tsx';
import { SheetPicture } from '../canvas/sheet-picture.tsx';
import { sheetName } from '../canvas/stock-shape.ts';

/** More parts than this in all the thumbnails make the page slow, and then they show only the stock. */
const MOST_PICTURED = 1500;

export function sheetSummary(job: Job, sheet: Sheet): string {
  const { utilization } = measureLayout(job, { sheets: [sheet], unplaced: [] });
  return `${count(sheet.placements.length, 'part')} · ${percent(utilization)}`;
}

export function SheetList({
  job,
  layout,
  onShow,
}: {
  job: Job;
  layout: Layout;
  onShow(index: number): void;
}) {
  const isCrowded = layout.sheets.reduce((sum, { placements }) => sum + placements.length, 0) > MOST_PICTURED;
  return (
    <ul aria-label="Sheets" className="-mx-2 flex flex-col">
      {[...layout.sheets.entries()].map(([index, sheet]) => (
        <li key={index}>
          <button
            type="button"
            onClick={() => onShow(index)}
            className="flex w-full items-center gap-3 rounded-md px-2 py-1.5 text-left hover:bg-sunken"
          >
            <SheetPicture
              job={job}
              sheet={isCrowded ? { ...sheet, placements: [] } : sheet}
              className="h-11 w-20 shrink-0 [&_path]:[stroke-width:0.4]"
            />
            <span className="min-w-0 grow">
              <span className="block truncate">
                <span className="font-medium">{sheetName(job, index)}</span>{' '}
                <span className="text-muted">{sheet.stock}</span>
              </span>
              <span className="block text-muted text-xs">{sheetSummary(job, sheet)}</span>
            </span>
            <Badge tone={sheet.repeat > 1 ? 'accent' : 'neutral'}>× {sheet.repeat}</Badge>
          </button>
        </li>
      ))}
    </ul>
  );
}
