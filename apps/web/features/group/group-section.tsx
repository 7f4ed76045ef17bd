import type { ReactNode } from 'react';
import type { GroupRunFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { count } from '../../format/numbers.ts';
import { dateTime, duration } from '../../format/time.ts';
import { useFormat } from '../../format/use-format.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Section } from '../../ui/page.tsx';
import { isUnfinished } from '../run/run.ts';
import { StopButtons } from '../run/stop-buttons.tsx';
import { useProject } from '../shell/project.tsx';

graphql(`
  fragment GroupRun on Job { id status seconds utilization chargeCents stopRequestedAt }
`);

// These ask for no status, since their answer may be older than the page's own.
const STOP = graphql(`
  mutation GroupStop($input: JobGroupStopInput!) {
    jobGroupStop(input: $input) { jobGroup { id jobs { id stopRequestedAt } } userErrors { code field message } }
  }
`);
const CANCEL = graphql(`
  mutation GroupCancel($input: JobGroupCancelInput!) {
    jobGroupCancel(input: $input) { userErrors { code field message } }
  }
`);

interface Props {
  readonly what: 'sweep' | 'comparison' | 'order run';
  readonly title: string;
  readonly group: { id: string; createdAt: string; quoteCents: number; jobs: readonly GroupRunFragment[] };
  /** Follows the time that each run has. */
  readonly remark?: string;
  readonly children: ReactNode;
}

/** The head of a group's page: its quote and the ways to end it while it runs, and then what it has cost. */
export function GroupSection({ what, title, group, remark = '', children }: Props) {
  const { money } = useFormat();
  const { paths } = useProject();
  const { id: jobGroupId, createdAt, quoteCents, jobs } = group;
  const [stop, cancel] = [useAction(STOP), useAction(CANCEL)];
  const left = jobs.filter(isUnfinished);
  const state =
    left.length > 0
      ? `${count(left.length, 'run')} to go, for at most ${money(quoteCents)} in all`
      : `It cost ${money(jobs.reduce((sum, run) => sum + (run.chargeCents ?? 0), 0))}`;
  const buttons = left.length > 0 && (
    <StopButtons
      what={what}
      hasLayout={jobs.some(({ utilization }) => utilization !== null)}
      isStopping={stop.busy || left.every((run) => run.stopRequestedAt)}
      onStop={() => stop.run({ jobGroupId })}
      onDiscard={() => cancel.run({ jobGroupId })}
    >
      Only the runs that are done keep a layout. Those that wait are free, and the others cost the time used
      so far.
    </StopButtons>
  );
  return (
    <Section
      title={title}
      description={`${dateTime(createdAt)}. ${duration(jobs[0]?.seconds ?? 0)} for each${remark}. ${state}.`}
      actions={
        <>
          {buttons}
          {what !== 'order run' && <ButtonLink href={paths[`${what}s`]}>All {what}s</ButtonLink>}
        </>
      }
    >
      {children}
    </Section>
  );
}
