import { addTo } from '@offcut/model';
import { uniq } from 'es-toolkit';
import { useState } from 'react';
import type { CuttingNestFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { count, decimal } from '../../format/numbers.ts';
import { dateTime } from '../../format/time.ts';
import { type Format, useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { ConfirmDialog } from '../../ui/dialog.tsx';
import { Link } from '../../ui/link.tsx';
import { ProgressBar } from '../../ui/states.tsx';
import { runTitle } from '../run/run.ts';
import { useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { AcceptButton } from './accept-button.tsx';
import { materialText } from './stock-to-fetch.tsx';

graphql(`
  fragment CuttingNest on Layout {
    id version acceptedAt cutAt sheetsCut nextSheetNumber
    measures { sheets placed }
    job { id name createdAt }
    stockUse { stock pieces stockItem { id material thickness } }
  }
`);

const RELEASE = graphql(`
  mutation LayoutRelease($input: LayoutReleaseInput!) { layoutRelease(input: $input) { userErrors { ...EditError } } }
`);

type Nest = CuttingNestFragment;

/** Stock that names no material stands for itself. */
export const materialOf = ({ stockUse }: Nest, format: Format): string =>
  uniq(stockUse.map(({ stock, stockItem }) => materialText(stockItem, format) || stock)).join(', ');

function NestRow({ nest, place }: { nest: Nest; place?: number }) {
  const { id, job, version, acceptedAt, cutAt, sheetsCut, nextSheetNumber: next, measures } = nest;
  const { paths } = useProject();
  const { viewerCanEdit } = useOrganization();
  const release = useSave(RELEASE);
  const [isAsking, setAsking] = useState(false);
  const progress = `${decimal(sheetsCut)} of ${count(measures.sheets, 'sheet')} cut`;
  return (
    <li className="flex flex-col gap-2">
      <p className="flex flex-wrap items-center justify-between gap-x-3">
        <span className="font-medium">
          {place && `Nest ${place}: `}
          {progress} {cutAt && <Badge tone="good">Done</Badge>}
          {!acceptedAt && <Badge tone="warn">Released</Badge>}
        </span>
        <Link href={`${paths.run(job.id)}?layout=${id}`} className="link wrap-anywhere text-muted">
          {runTitle(job)}
          {version > 1 && `, version ${version}`}
        </Link>
      </p>
      <p className="-mt-1 text-muted text-xs">
        {[count(measures.placed, 'part'), acceptedAt && `accepted ${dateTime(acceptedAt)}`]
          .filter(Boolean)
          .join(' · ')}
      </p>
      <ProgressBar label={progress} value={sheetsCut / measures.sheets} />
      <div className="flex flex-wrap gap-2">
        <ButtonLink size="lg" href={paths.sheet(id, (acceptedAt && next) || 1)} className="grow">
          {acceptedAt && next ? `Sheet ${next}` : 'Look at the sheets'}
        </ButtonLink>
        {!acceptedAt && (
          <AcceptButton size="lg" layoutIds={[id]}>
            Accept again
          </AcceptButton>
        )}
        {viewerCanEdit && acceptedAt && !cutAt && (
          <Button size="lg" variant="ghost" onClick={() => setAsking(true)}>
            Release
          </Button>
        )}
      </div>
      {isAsking && (
        <ConfirmDialog
          title="Release this layout?"
          confirm="Release"
          onConfirm={() => void release({ layoutId: id })}
          onClose={() => setAsking(false)}
        >
          The stock of its {count(measures.sheets - sheetsCut, 'uncut sheet')} becomes free, and their parts
          are left to nest again. What is cut stays so.
        </ConfirmDialog>
      )}
    </li>
  );
}

/** The accepted layouts, by material. */
export function NestList({ nests }: { nests: readonly Nest[] }) {
  const format = useFormat();
  const groups = new Map<string, Nest[]>();
  for (const nest of nests) addTo(groups, materialOf(nest, format), nest);
  return (
    <div className="grid grid-cols-1 items-start gap-3 md:grid-cols-2">
      {[...groups].map(([material, own]) => (
        <section key={material} aria-label={material} className="card flex flex-col gap-2 p-4">
          <h3 className="wrap-anywhere font-semibold text-base">{material}</h3>
          <ul className="flex flex-col gap-5">
            {own.map((nest, at) => (
              <NestRow key={nest.id} nest={nest} place={own.length > 1 ? at + 1 : undefined} />
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
