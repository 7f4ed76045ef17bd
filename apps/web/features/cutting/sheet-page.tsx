'use client';
import { sumBy } from 'es-toolkit';
import { ChevronLeft, ChevronRight, Tags } from 'lucide-react';
import { useState } from 'react';
import { count, decimal } from '../../format/numbers.ts';
import { dateTime } from '../../format/time.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button, buttonClass } from '../../ui/button.tsx';
import { Link } from '../../ui/link.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Page, Section } from '../../ui/page.tsx';
import { RunDownloads } from '../result/run-downloads.tsx';
import { StandingNotices, useStanding } from '../result/standing.tsx';
import { useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { PrintLabelsDialog } from '../stock/labels-dialog.tsx';
import { NewRemnants } from './new-remnants.tsx';
import { NestDone } from './next-step.tsx';
import { documentsOf, SPOIL } from './operations.ts';
import { SheetActions } from './sheet-actions.tsx';
import { SheetLines } from './sheet-lines.tsx';
import { SortingPicture } from './sorting-picture.tsx';
import { StockToFetch } from './stock-to-fetch.tsx';
import { type OtherNests, useOtherNests } from './use-other-nests.ts';
import { useUnsaved } from './use-unsaved.ts';
import { type OpenedSheet, WithSheet } from './with-sheet.tsx';

function Heading({ layout, sheet: { number, cutAt }, others }: OpenedSheet & { others?: OtherNests }) {
  const { paths } = useProject();
  const { sheets } = layout.measures;
  const neighbours = [
    { to: number - 1, label: 'Sheet before', Icon: ChevronLeft },
    { to: number + 1, label: 'Sheet after', Icon: ChevronRight },
  ];
  const toGo = `${count(sheets - layout.sheetsCut, 'sheet')} to go`;
  const elsewhere = sumBy(others?.waiting ?? [], (nest) => nest.sheets);
  return (
    <div className="flex items-center gap-2">
      <div className="min-w-0 grow">
        <h2 className="font-semibold text-xl tracking-tight">
          Sheet {decimal(number)} of {decimal(sheets)}
        </h2>
        <p className="flex min-h-6 items-center text-muted">
          {cutAt ? (
            <Badge tone="good">Cut on {dateTime(cutAt)}</Badge>
          ) : elsewhere > 0 ? (
            `${toGo} in this nest, and ${decimal(elsewhere)} in others`
          ) : (
            toGo
          )}
        </p>
      </div>
      {neighbours.map(({ to, label, Icon }) =>
        to >= 1 && to <= sheets ? (
          <Link
            key={label}
            href={paths.sheet(layout.id, to)}
            aria-label={label}
            className={buttonClass({ size: 'lg' }, true)}
          >
            <Icon />
          </Link>
        ) : (
          <span key={label} className="size-11 shrink-0" />
        ),
      )}
    </div>
  );
}

function Opened(opened: OpenedSheet) {
  const { layout, sheet, drawing } = opened;
  const { viewerCanEdit } = useOrganization();
  const place = { layoutId: layout.id, pattern: sheet.pattern, repeat: sheet.repeat };
  const { isBusy, spoiled } = useUnsaved(place, sheet.spoiled);
  const { standing, now } = useStanding(layout.job.id, layout.id);
  const others = useOtherNests(layout.id);
  const spoil = useSave(SPOIL);
  const [wantsToSpoil, setSpoiling] = useState(false);
  const [isPrinting, setPrinting] = useState(false);
  const isSpoiling = wantsToSpoil && Boolean(sheet.cutAt);
  const toggle = (placement: number) =>
    spoil({ ...place, placements: [placement], spoiled: !spoiled.has(placement) });
  const onTap = isSpoiling ? toggle : undefined;
  const isAllSpoiled = spoiled.size === documentsOf(drawing).layout.sheets[0].placements.length;
  return (
    <Page>
      <div className="grid grid-cols-1 items-start gap-x-8 gap-y-4 lg:grid-cols-[minmax(0,1fr)_24rem]">
        <div className="flex flex-col gap-3">
          <Heading {...opened} others={others} />
          <StockToFetch sheet={sheet} drawing={drawing} />
          <SortingPicture
            {...{ drawing, spoiled, onTap }}
            label={`Sheet ${sheet.number}, coloured by order`}
            className="max-h-[45dvh] w-full lg:max-h-[65dvh]"
          />
        </div>
        <div className="flex flex-col gap-4">
          {!layout.acceptedAt && !sheet.cutAt && (
            <Notice tone="warn" title="This layout is not accepted">
              Its stock is not reserved. Marking a sheet as cut accepts it.
            </Notice>
          )}
          {viewerCanEdit && (
            <SheetActions
              {...{ layout, sheet, others, place, isBusy, isAllSpoiled, isSpoiling }}
              onSpoiling={setSpoiling}
            />
          )}
          <NestDone layout={layout} others={others} />
          {!sheet.cutAt && <StandingNotices standing={standing} />}
          {isSpoiling && (
            <Notice>
              Tap each spoiled part in the picture, or count them here. They are left to nest again.
            </Notice>
          )}
          <SheetLines lines={drawing.lines} spoiled={spoiled} onTap={onTap} />
          <NewRemnants remnants={sheet.remnants} />
          <Section title="Files for this sheet">
            <RunDownloads url={sheet.downloadUrl} standingNow={now} />
            <Button size="lg" icon={Tags} onClick={() => setPrinting(true)}>
              Part labels
            </Button>
          </Section>
          {isPrinting && (
            <PrintLabelsDialog
              title={`Print the labels of sheet ${sheet.number}`}
              description="They are in the order in which the parts come off, and scanning one opens this page."
              url={sheet.labelsUrl}
              onClose={() => setPrinting(false)}
            />
          )}
        </div>
      </div>
    </Page>
  );
}

export function SheetPage({ layoutId, number }: { layoutId: string; number: number }) {
  return (
    <WithSheet key={`${layoutId} ${number}`} layoutId={layoutId} number={number}>
      {(opened) => <Opened {...opened} />}
    </WithSheet>
  );
}
