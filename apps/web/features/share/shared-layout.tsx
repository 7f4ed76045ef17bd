'use client';
import type { Job, Layout, Warning } from '@offcut/model';
import { Printer } from 'lucide-react';
import { useRef, useState } from 'react';
import type { SharePageQuery } from '../../api/generated/graphql.ts';
import { count } from '../../format/numbers.ts';
import { date } from '../../format/time.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { CanvasHandle } from '../canvas/layout-canvas.tsx';
import { SheetPicture } from '../canvas/sheet-picture.tsx';
import { sheetName } from '../canvas/stock-shape.ts';
import { PanelBlock } from '../canvas/workspace.tsx';
import { Downloads } from '../result/downloads.tsx';
import { LayoutFigures } from '../result/figures.tsx';
import { LayoutViewer } from '../result/layout-viewer.tsx';
import { PartList } from '../result/part-list.tsx';
import { SheetList, sheetSummary } from '../result/sheet-list.tsx';
import { Unplaced } from '../result/unplaced.tsx';
import { WarningNotices } from '../result/warning-notices.tsx';
import { useCautions } from './use-cautions.ts';

/** On paper the canvas gives way to a sharp drawing of each sheet. */
function PrintedSheets({ job, layout }: { job: Job; layout: Layout }) {
  return [...layout.sheets.entries()].map(([index, sheet]) => (
    <figure key={index} className="hidden break-inside-avoid py-3 print:block">
      <figcaption className="mb-1">
        <strong>
          {sheetName(job, index)}, cut {sheet.repeat > 1 ? count(sheet.repeat, 'time') : 'once'}
        </strong>{' '}
        · {sheet.stock} · {sheetSummary(job, sheet)}
      </figcaption>
      <SheetPicture job={job} sheet={sheet} className="max-h-[16cm] w-full" />
    </figure>
  ));
}

export function SharedLayout({
  token,
  shared,
}: {
  token: string;
  shared: NonNullable<SharePageQuery['sharedLayout']>;
}) {
  const cautions = useCautions(token, shared.cautions);
  const [job, layout] = [shared.jobDocument as Job, shared.document as Layout];
  const warnings = shared.warnings as Warning[];
  const canvas = useRef<CanvasHandle>(null);
  const [spotlight, setSpotlight] = useState<string>();
  return (
    <div className="grid grid-cols-1 lg:h-[max(32rem,100dvh-3.5rem)] lg:grid-cols-[minmax(0,1fr)_23rem] lg:grid-rows-[auto_minmax(0,1fr)] print:block print:h-auto">
      <div className="flex flex-col gap-4 border-b bg-surface p-4 sm:p-5 lg:col-start-2 lg:border-l print:border-0 print:bg-transparent print:px-0">
        <div className="flex items-start justify-between gap-3">
          <div className="min-w-0">
            <h1 className="wrap-anywhere font-semibold text-lg leading-tight tracking-tight">
              {shared.title}
            </h1>
            <p className="mt-1 text-muted text-xs">
              Version {shared.version} of {date(shared.createdAt)}
              {shared.expiresAt && `, shared until ${date(shared.expiresAt)}`}
            </p>
          </div>
          <Button size="sm" icon={Printer} onClick={() => print()} className="print:hidden">
            Print
          </Button>
        </div>
        <LayoutFigures job={job} layout={layout} />
        {cautions.length > 0 && (
          <Notice tone="warn" title="Ask before you cut">
            {cautions.join(' ')}
          </Notice>
        )}
        <WarningNotices warnings={warnings} />
        {shared.downloadUrl && <Downloads url={shared.downloadUrl} told={warnings.map(({ code }) => code)} />}
      </div>
      <LayoutViewer
        job={job}
        layout={layout}
        spotlight={spotlight}
        canvas={canvas}
        className="h-[50dvh] min-h-72 lg:col-start-1 lg:row-span-2 lg:row-start-1 lg:h-full print:hidden"
      />
      <PrintedSheets job={job} layout={layout} />
      <div className="relative bg-surface max-lg:border-t lg:overflow-y-auto lg:border-l print:overflow-visible print:border-0 print:bg-transparent print:*:px-0">
        <div className="border-b print:hidden">
          <PanelBlock title="To cut">
            <SheetList job={job} layout={layout} onShow={(index) => canvas.current?.showSheet(index)} />
          </PanelBlock>
        </div>
        <PanelBlock title="Parts">
          <Unplaced job={job} layout={layout} />
          <PartList job={job} layout={layout} spotlight={spotlight} onSpotlight={setSpotlight} />
        </PanelBlock>
      </div>
    </div>
  );
}
