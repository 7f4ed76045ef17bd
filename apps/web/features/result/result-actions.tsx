import type { Stock } from '@offcut/model';
import { type Job, provedOf } from '@offcut/model';
import { CircleCheck, Move, Share2, TimerReset } from 'lucide-react';
import { useState } from 'react';
import type { ResultLayoutFragment } from '../../api/generated/graphql.ts';
import { count, decimal } from '../../format/numbers.ts';
import { date } from '../../format/time.ts';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { Link } from '../../ui/link.tsx';
import { Notice } from '../../ui/notice.tsx';
import { StockPicture } from '../canvas/sheet-picture.tsx';
import { AcceptButton } from '../cutting/accept-button.tsx';
import { ContinueDialog } from '../run/continue-dialog.tsx';
import type { Run } from '../run/run.ts';
import { ShareDialog } from '../share/share-dialog.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { paths } from '../shell/paths.ts';
import { useProject } from '../shell/project.tsx';
import { MarkCutDialog } from './mark-cut-dialog.tsx';
import type { Standing } from './standing.tsx';

const MOST_PICTURED = 4;

interface Props {
  readonly run: Run;
  readonly stored: ResultLayoutFragment;
}

/** The proof is of the solver's own layout, not of one edited by hand. */
const isProved = ({ run, stored }: Props): boolean => run.optimal && stored.version === 1;

export function ProofNotice(props: Props) {
  if (!isProved(props)) return null;
  return (
    <Notice tone="good" title={`No layout can ${provedOf(props.run.document as Job)}`}>
      The search stopped early, and only the time that it used is charged.
    </Notice>
  );
}

export function CutNotice({ run, stored }: Props) {
  const organization = useOrganization();
  const cut = run.layouts.find(({ cutAt }) => cutAt);
  const { cutting } = useProject().paths;
  const floor = (
    <ButtonLink size="sm" href={cutting}>
      Open Cutting
    </ButtonLink>
  );
  if (!cut?.cutAt) {
    if (!stored.acceptedAt && stored.sheetsCut === 0) return null;
    return (
      <Notice title={stored.acceptedAt ? 'Accepted for cutting' : 'Released'} action={floor}>
        {decimal(stored.sheetsCut)} of {count(stored.measures.sheets, 'sheet')} cut
      </Notice>
    );
  }
  const what = run.layouts.length > 1 ? `Version ${cut.version} was cut` : 'Cut';
  return (
    <Notice tone="good" title={`${what} on ${date(cut.cutAt)}`} action={floor}>
      {stored.remnants.length > 0 && (
        <>
          <Link href={paths.library(organization.id)} className="link">
            {count(stored.remnants.length, 'remnant')} shelved
          </Link>
          <div className="mt-2 flex gap-2">
            {stored.remnants.slice(0, MOST_PICTURED).map(({ id, name, document }) => (
              <StockPicture key={id} stock={document as Stock} label={name} className="h-10 w-14" />
            ))}
          </div>
        </>
      )}
    </Notice>
  );
}

/** What the viewer's role lets them do with a result. */
export function ResultActions({ run, stored, standing }: Props & { standing?: Standing | null }) {
  const { viewerCanEdit, viewerCanRunJobs, viewerCanShare } = useOrganization();
  const project = useProject();
  const [dialog, setDialog] = useState<'share' | 'continue' | 'cut'>();
  const isCut = run.layouts.some(({ cutAt }) => cutAt);
  const close = (): void => setDialog(undefined);
  return (
    <div className="grid grid-cols-2 gap-2 empty:hidden">
      {!isCut && !stored.acceptedAt && <AcceptButton layoutIds={[stored.id]} className="col-span-2" />}
      {viewerCanEdit && (
        <ButtonLink icon={Move} href={`${project.paths.run(run.id)}/edit?layout=${stored.id}`}>
          Edit by hand
        </ButtonLink>
      )}
      {viewerCanRunJobs && !isProved({ run, stored }) && (
        <Button icon={TimerReset} onClick={() => setDialog('continue')}>
          Run longer
        </Button>
      )}
      {viewerCanShare && (
        <Button icon={Share2} onClick={() => setDialog('share')}>
          Share
        </Button>
      )}
      {viewerCanEdit && !isCut && (
        <Button icon={CircleCheck} onClick={() => setDialog('cut')}>
          Mark as cut
        </Button>
      )}
      {viewerCanEdit && !isCut && !stored.acceptedAt && (
        <p className="col-span-2 text-muted text-xs">
          <b className="font-medium">Accept</b> reserves the stock, and the sheets then wait under Cutting.{' '}
          <b className="font-medium">Mark as cut</b> is for when all are cut already: it takes them off the
          shelf at once.
        </p>
      )}
      {dialog === 'share' && <ShareDialog layoutId={stored.id} onClose={close} />}
      {dialog === 'cut' && <MarkCutDialog layout={stored} standing={standing} onClose={close} />}
      {dialog === 'continue' && (
        <ContinueDialog
          title="Run longer"
          description={`A new run goes on from this layout and can only improve on it. This one is kept.${standing?.changesSince.length ? ' It has the same parts and stock, without the project’s changes since.' : ''}${standing?.warnings.length ? ' It has the same spacing and margin, so pockets and grooves may still overrun.' : ''}`}
          run={run}
          from={{ layoutId: stored.id }}
          onClose={close}
        />
      )}
    </div>
  );
}
