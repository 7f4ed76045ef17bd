import type { Job, Layout } from '@offcut/model';
import { useRouter } from 'next/navigation';
import { useRef, useState } from 'react';
import type { ResultLayoutFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { percent } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { SelectField } from '../../ui/field.tsx';
import type { CanvasHandle } from '../canvas/layout-canvas.tsx';
import { CANVAS_SIZE, Facts, PanelBlock, Workspace } from '../canvas/workspace.tsx';
import { RunPapers } from '../order/run-papers.tsx';
import { JobStatusBadge } from '../projects/job-status.tsx';
import { Gains } from '../run/gains.tsx';
import { comparePath, type Run, runFacts, runTitle } from '../run/run.ts';
import { useProject } from '../shell/project.tsx';
import { nameOf } from '../team/name-of.ts';
import { LayoutFigures } from './figures.tsx';
import { LayoutViewer } from './layout-viewer.tsx';
import { PartList } from './part-list.tsx';
import { CutNotice, ProofNotice, ResultActions } from './result-actions.tsx';
import { RunDownloads } from './run-downloads.tsx';
import { SheetList } from './sheet-list.tsx';
import { StandingNotices, useStanding } from './standing.tsx';
import { Unplaced } from './unplaced.tsx';

graphql(`
  fragment ResultLayout on Layout {
    id version acceptedAt cutAt sheetsCut document materialCostCents
    measures { sheets }
    downloadUrl(format: DXF) papersUrl
    stockUse { stock pieces stockItem { id kind quantity lengthOnHand } }
    remnants { id name document }
  }
`);

function VersionChoice({ run, id }: { run: Run; id: string }) {
  const router = useRouter();
  return (
    <SelectField
      label="Version"
      hideLabel
      value={id}
      onChange={({ target }) => router.replace(`?layout=${target.value}`)}
    >
      {run.layouts.map(({ id: value, version, utilization, createdBy }) => (
        <option key={value} value={value}>
          Version {version},{' '}
          {version === 1 ? 'as nested' : `edited${createdBy ? ` by ${nameOf(createdBy)}` : ''}`} (
          {percent(utilization)})
        </option>
      ))}
    </SelectField>
  );
}

export function Result({ run, stored }: { run: Run; stored: ResultLayoutFragment }) {
  const [job, layout] = [run.document as Job, stored.document as Layout];
  const format = useFormat();
  const { paths } = useProject();
  const canvas = useRef<CanvasHandle>(null);
  const [spotlight, setSpotlight] = useState<string>();
  const { standing, now } = useStanding(run.id, stored.id);
  const hasSheets = layout.sheets.length > 0;
  const materialCost = typeof stored.materialCostCents === 'number' && format.money(stored.materialCostCents);

  const panel = (
    <>
      <PanelBlock title={runTitle(run)} aside={<JobStatusBadge status={run.status} />}>
        {run.layouts.length > 1 && <VersionChoice run={run} id={stored.id} />}
        <LayoutFigures job={job} layout={layout} />
        <StandingNotices standing={standing} />
        <Unplaced job={job} layout={layout} />
        <ProofNotice run={run} stored={stored} />
        <CutNotice run={run} stored={stored} />
        <div className="mt-1 flex flex-col gap-2">
          {hasSheets ? (
            <RunDownloads url={stored.downloadUrl} standingNow={now} />
          ) : (
            <ButtonLink href={paths.stock}>Look at the stock</ButtonLink>
          )}
          {hasSheets && <ResultActions run={run} stored={stored} standing={standing} />}
        </div>
      </PanelBlock>
      {hasSheets && (
        <>
          <PanelBlock>
            <Gains run={run} layout={layout} />
          </PanelBlock>
          <PanelBlock title="To cut">
            <SheetList job={job} layout={layout} onShow={(index) => canvas.current?.showSheet(index)} />
            <RunPapers layout={stored} />
          </PanelBlock>
        </>
      )}
      <PanelBlock title="Parts">
        <PartList job={job} layout={layout} spotlight={spotlight} onSpotlight={setSpotlight} />
      </PanelBlock>
      <PanelBlock title="This run">
        <Facts facts={{ 'Cost of material': materialCost, ...runFacts(run, job, format) }} />
        {run.startLayout && (
          <ButtonLink href={comparePath(paths, [run.startLayout.job.id, run.id])}>
            Compare with the run before
          </ButtonLink>
        )}
        {run.comparison && (
          <ButtonLink href={paths.comparison(run.comparison.id)}>See the other strategies</ButtonLink>
        )}
        {run.orderRun && <ButtonLink href={paths.orderRun(run.orderRun.id)}>See the whole order</ButtonLink>}
        {run.sweep && <ButtonLink href={paths.sweep(run.sweep.id)}>See the other widths</ButtonLink>}
      </PanelBlock>
    </>
  );
  return (
    <Workspace label="Result" panel={panel}>
      <LayoutViewer
        job={job}
        layout={layout}
        layoutId={stored.id}
        spotlight={spotlight}
        canvas={canvas}
        className={CANVAS_SIZE}
      />
    </Workspace>
  );
}
