import { count, percent } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { MessageList } from '../../ui/message-list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Facts } from '../canvas/workspace.tsx';
import { AcceptButton } from '../cutting/accept-button.tsx';
import { materialText } from '../materials/describe.ts';
import { JobStatusBadge } from '../projects/job-status.tsx';
import { isUnfinished } from '../run/run.ts';
import { useProject } from '../shell/project.tsx';
import { FirstSheet, LiveSheet } from './first-sheet.tsx';
import { MaterialWarnings } from './material-warnings.tsx';
import { isOpen, type RunMaterial } from './order-run.ts';

function State({ material: { job, layout } }: { material: RunMaterial }) {
  if (!job) return <Badge tone="warn">Not nested</Badge>;
  if (layout?.cutAt) return <Badge tone="good">Cut</Badge>;
  if (!layout?.acceptedAt || isUnfinished(job)) return <JobStatusBadge status={job.status} />;
  const { sheetsCut, measures } = layout;
  return <Badge tone="info">{sheetsCut > 0 ? `${sheetsCut} of ${measures.sheets} cut` : 'Accepted'}</Badge>;
}

export function MaterialCard({ material }: { material: RunMaterial }) {
  const format = useFormat();
  const { paths } = useProject();
  const { label, lines, copies, costCents, warnings, job, layout } = material;
  const name = materialText(label, format);
  const isRunning = job && isUnfinished(job);
  const utilization = (isRunning && job.utilization) || layout?.utilization;
  const { sheets = 0, length = 0, placed = 0, unplaced = 0 } = layout?.measures ?? {};
  const changes = layout?.job.changesSince ?? [];
  const href =
    job && (layout && !isRunning ? `${paths.run(layout.job.id)}?layout=${layout.id}` : paths.run(job.id));
  return (
    <li aria-label={name} className="card flex flex-col overflow-hidden">
      {layout ? (
        <FirstSheet key={layout.id} id={layout.id} name={name} />
      ) : (
        isRunning && <LiveSheet {...job} name={name} />
      )}
      <div className="flex grow flex-col gap-3 p-4">
        <div className="flex items-start justify-between gap-3">
          <h3 className="wrap-anywhere min-w-0 font-semibold">{name}</h3>
          <State material={material} />
        </div>
        <Facts
          facts={{
            [layout ? 'Placed' : 'To nest']:
              `${count(layout ? placed : copies, 'copy', 'copies')} of ${count(lines, 'line')}`,
            Sheets: length === 0 && sheets > 0 && sheets,
            Length: length > 0 && format.longLength(length),
            Utilization: utilization ? percent(utilization) : false,
            Stock: sheets > 0 && (costCents === null ? 'No price' : format.money(costCents)),
          }}
        />
        <MaterialWarnings material={label} warnings={warnings} />
        {unplaced > 0 && <Notice tone="warn">{count(unplaced, 'copy is', 'copies are')} left out.</Notice>}
        {changes.length > 0 && (
          <Notice tone="warn" title="Changed since this run">
            <MessageList items={changes} />
          </Notice>
        )}
        {href && (
          <div className="mt-auto flex gap-2 print:hidden">
            <ButtonLink size="sm" href={href}>
              Open<span className="sr-only"> the run of {name}</span>
            </ButtonLink>
            {layout && isOpen(material) && !isRunning && <AcceptButton size="sm" layoutIds={[layout.id]} />}
          </div>
        )}
      </div>
    </li>
  );
}
