'use client';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { toast } from '../../ui/toast.tsx';
import { useSession } from '../shell/service.tsx';

const SEND = graphql(`
  mutation EmailVerificationSend { emailVerificationSend { userErrors { code field message } } }
`);

export function ResendButton() {
  const { viewer, service } = useSession();
  const send = useAction(SEND);
  const said = service.sendsMail
    ? `A new link is on its way to ${viewer.email}.`
    : 'This server sends no mail. Its operator finds your link in the outbox folder.';
  return (
    <Button size="sm" busy={send.busy} onClick={async () => (await send.run(undefined)) && toast(said)}>
      Send the link again
    </Button>
  );
}

/** Shown only where an unverified address keeps someone from working. */
export function VerifyBanner() {
  const { viewer, service } = useSession();
  if (viewer.emailVerified || !service.requiresVerifiedEmail) return null;
  return (
    <Notice
      tone="warn"
      title="Verify your email address"
      action={<ResendButton />}
      className="m-4 mb-0 sm:mx-6"
    >
      Open the link that was sent to {viewer.email}. Until then you can look, but not change anything.
    </Notice>
  );
}
