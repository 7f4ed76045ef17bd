'use client';
import { useApolloClient } from '@apollo/client/react';
import { uniqBy } from 'es-toolkit';
import { ClipboardCheck } from 'lucide-react';
import { useState } from 'react';
import { userErrorOf } from '../../api/errors.ts';
import { graphql } from '../../api/generated/index.ts';
import { Button, type ButtonLook } from '../../ui/button.tsx';
import { Dialog, DialogActions } from '../../ui/dialog.tsx';
import { toast } from '../../ui/toast.tsx';
import { asWarning } from '../drawings/findings.ts';
import { isInDoubt, type Standing, StandingNotices } from '../result/standing.tsx';
import { useEdit } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { type Consent, RefusalDialog } from './refusal-dialog.tsx';

const ACCEPT = graphql(`
  mutation LayoutsAccept($input: LayoutsAcceptInput!) {
    layoutsAccept(input: $input) {
      userErrors { ...EditError }
    }
  }
`);

const DOUBTS = graphql(`
  query AcceptDoubts($id: ID!) {
    layout(id: $id) {
      id
      warnings { code message parameters }
      job { id group { id kind } changesSince { message } shortfalls { message } }
    }
  }
`);

interface Props extends ButtonLook {
  /** Of the open project. All are accepted, or none. */
  readonly layoutIds: readonly string[];
  readonly className?: string;
  readonly children?: string;
}

/** Accepts layouts for cutting. It asks first if they are stale, and explains a refusal. */
export function AcceptButton({ layoutIds, children = 'Accept', ...look }: Props) {
  const client = useApolloClient();
  const project = useProject();
  const accept = useEdit(ACCEPT);
  const [isChecking, setChecking] = useState(false);
  const [doubts, setDoubts] = useState<Standing>();
  const [isOfOrder, setOfOrder] = useState(false);
  const [consent, setConsent] = useState<Consent>({});
  if (!useOrganization().viewerCanEdit) return null;

  async function standingNow(): Promise<Standing> {
    const answers = await Promise.all(
      layoutIds.map((id) => client.query({ query: DOUBTS, variables: { id }, fetchPolicy: 'no-cache' })),
    );
    const layouts = answers.flatMap(({ data }) => data?.layout ?? []);
    const told = (list: 'changesSince' | 'shortfalls') =>
      uniqBy(
        layouts.flatMap(({ job }) => job[list] as { message: string }[]),
        ({ message }) => message,
      );
    return {
      isOfOrder: layouts.some(({ job }) => job.group?.kind === 'ORDER'),
      changesSince: told('changesSince'),
      shortfalls: told('shortfalls'),
      filesToCheck: [],
      warnings: layouts.flatMap(({ warnings }) => warnings.map(asWarning)),
    };
  }

  async function send(given: Consent): Promise<void> {
    setDoubts(undefined);
    setConsent(given);
    if (await accept.run({ projectId: project.id, layoutIds: [...layoutIds], ...given }))
      toast('Accepted. The stock is reserved, and the sheets wait under Cutting.');
  }

  async function check(): Promise<void> {
    setChecking(true);
    const standing = await standingNow().catch((error) => toast.error(userErrorOf(error).message));
    setChecking(false);
    if (!standing) return;
    setOfOrder(standing.isOfOrder);
    if (isInDoubt(standing)) setDoubts(standing);
    else await send({});
  }

  const refusal = accept.busy ? undefined : accept.errors[0];
  return (
    <>
      <Button icon={ClipboardCheck} {...look} busy={isChecking || accept.busy} onClick={check}>
        {children}
      </Button>
      {doubts && (
        <Dialog title="Accept for cutting?" onClose={() => setDoubts(undefined)}>
          <StandingNotices standing={doubts} />
          <DialogActions>
            <Button onClick={() => setDoubts(undefined)}>Cancel</Button>
            <Button onClick={() => send({})}>Accept anyway</Button>
          </DialogActions>
        </Dialog>
      )}
      {refusal && (
        <RefusalDialog
          title="Not accepted"
          refusal={refusal}
          isOfOrder={isOfOrder}
          onConsent={(more) => send({ ...consent, ...more })}
          onClose={accept.reset}
        />
      )}
    </>
  );
}
