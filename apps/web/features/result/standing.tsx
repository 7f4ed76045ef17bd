'use client';

import { useQuery } from '@apollo/client/react';
import type { Warning } from '@offcut/model';
import type { RunStandingQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { ButtonLink } from '../../ui/button.tsx';
import { MessageList } from '../../ui/message-list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { FilesToCheck } from '../drawings/files-to-check.tsx';
import { asWarning } from '../drawings/findings.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { WarningNotices } from './warning-notices.tsx';

const STANDING = graphql(`
  query RunStanding($id: ID!, $layoutId: ID!, $hasLayout: Boolean!) {
    job(id: $id) { id group { id kind } changesSince { message } shortfalls { message } filesToCheck { name codes } }
    layout(id: $layoutId) @include(if: $hasLayout) { id warnings { code message parameters } }
  }
`);

/** Whether a run is the whole order as it is now, and whether its layout can be cut. */
export type Standing = Omit<NonNullable<RunStandingQuery['job']>, 'id' | 'group' | '__typename'> & {
  readonly isOfOrder: boolean;
  readonly warnings: readonly Warning[];
};

export const isInDoubt = (standing?: Standing | null): standing is Standing =>
  Boolean(standing?.changesSince.length || standing?.shortfalls.length || standing?.warnings.length);

export function useStanding(id: string, layoutId?: string) {
  const { data, previousData, refetch } = useQuery(STANDING, {
    variables: { id, layoutId: layoutId ?? id, hasLayout: Boolean(layoutId) },
    fetchPolicy: 'network-only',
  });
  const standingIn = (answer?: RunStandingQuery): Standing | undefined =>
    answer?.job?.id === id && answer.layout?.id === layoutId
      ? {
          ...answer.job,
          isOfOrder: answer.job.group?.kind === 'ORDER',
          warnings: answer.layout?.warnings.map(asWarning) ?? [],
        }
      : undefined;
  const standing = standingIn(data) ?? standingIn(previousData);
  /** Asks the server, for just before something that cannot be taken back. */
  const now = (): Promise<Standing | null | undefined> =>
    refetch().then(
      (result) => standingIn(result.data),
      () => standing,
    );
  return { standing, now };
}

export function StandingNotices({ standing }: { standing?: Standing | null }) {
  const { paths } = useProject();
  const { viewerCanRunJobs } = useOrganization();
  if (!standing) return null;
  const { changesSince, shortfalls, filesToCheck, warnings } = standing;
  const again = viewerCanRunJobs && (
    <ButtonLink size="sm" href={standing.isOfOrder ? paths.order : paths.nest}>
      Nest again
    </ButtonLink>
  );
  return (
    <>
      <WarningNotices warnings={warnings} action={changesSince.length === 0 && again} />
      {shortfalls.length > 0 && (
        <Notice tone="warn" title="This run is not the whole order">
          <MessageList items={shortfalls} />
        </Notice>
      )}
      {changesSince.length > 0 && (
        <Notice tone="warn" title="The project has changed since this run" action={again}>
          <MessageList items={changesSince} />
        </Notice>
      )}
      <FilesToCheck files={filesToCheck} />
    </>
  );
}
