import { sumBy } from 'es-toolkit/math/sumBy';
import { count, decimal } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Stat } from '../../ui/page.tsx';
import { AcceptButton } from '../cutting/accept-button.tsx';
import { GroupSection } from '../group/group-section.tsx';
import { isUnfinished } from '../run/run.ts';
import { useProject } from '../shell/project.tsx';
import { MaterialCard } from './material-card.tsx';
import { isOpen, type OrderRun } from './order-run.ts';
import { EverythingButton, FloorPapers } from './papers.tsx';

interface Props {
  readonly run: OrderRun;
  readonly isLatest: boolean;
}

function Totals({ run: { materials, papersUrl }, isLatest }: Props) {
  const { money } = useFormat();
  const { paths } = useProject();
  const done = materials.flatMap(({ layout, costCents }) => (layout ? { ...layout, costCents } : []));
  const open = materials.filter(isOpen).flatMap(({ layout }) => layout?.id ?? []);
  const unpriced = done.filter(({ costCents }) => costCents === null).length;
  const isRunning = materials.some(({ job }) => job && isUnfinished(job));
  return (
    <div className="card flex flex-wrap items-center gap-x-10 gap-y-4 p-5">
      <Stat
        label="Placed"
        value={decimal(sumBy(done, ({ measures }) => measures.placed))}
        hint={`of ${count(
          sumBy(materials, ({ copies }) => copies),
          'copy',
          'copies',
        )}`}
      />
      <Stat
        label="Sheets"
        value={decimal(sumBy(done, ({ measures }) => measures.sheets))}
        hint={`in ${count(done.length, 'material')}`}
      />
      <Stat
        label="Stock"
        value={unpriced < done.length ? money(sumBy(done, ({ costCents }) => costCents ?? 0)) : '–'}
        hint={
          unpriced > 0 ? `${count(unpriced, 'material has', 'materials have')} no price` : "at today's prices"
        }
      />
      {done.length > 0 && !isRunning && (
        <div className="flex flex-wrap gap-2 lg:ml-auto print:hidden">
          <FloorPapers url={papersUrl} />
          <EverythingButton url={papersUrl} isLatest={isLatest} />
          {open.length > 0 ? (
            <AcceptButton variant="primary" layoutIds={open}>
              Accept all
            </AcceptButton>
          ) : (
            <ButtonLink variant="primary" href={paths.cutting}>
              Go to the cutting
            </ButtonLink>
          )}
        </div>
      )}
    </div>
  );
}

export function RunOverview({ run, isLatest }: Props) {
  return (
    <GroupSection what="order run" title="Order run" group={run} remark=" material">
      <Totals run={run} isLatest={isLatest} />
      <ul aria-label="Materials" className="grid grid-cols-1 gap-3 sm:grid-cols-2 lg:grid-cols-3">
        {run.materials.map((material, at) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a run's materials never change
          <MaterialCard key={`${run.id} ${at}`} material={material} />
        ))}
      </ul>
    </GroupSection>
  );
}
