'use client';
import type { UserError } from '../../api/errors.ts';
import { ButtonLink } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { paths } from '../shell/paths.ts';

const REMEDIES = new Map([
  ['INSUFFICIENT_CREDIT', { title: 'Not enough credit', action: 'Add credit', ask: 'add credit' }],
  [
    'SPENDING_CAP_REACHED',
    { title: 'The monthly cap is reached', action: 'Change the cap', ask: 'raise the cap' },
  ],
]);

/** Why a job was refused, with the way out if money is the reason. */
export function CreditNotice({ error }: { error?: UserError }) {
  const { id, viewerCanManageBilling } = useOrganization();
  if (!error) return null;
  const remedy = REMEDIES.get(error.code);
  const action = remedy && viewerCanManageBilling && (
    <ButtonLink size="sm" href={paths.billing(id)}>
      {remedy.action}
    </ButtonLink>
  );
  return (
    <Notice tone="bad" title={remedy?.title} action={action}>
      {error.message}
      {remedy && !action && ` An admin of your organization can ${remedy.ask}.`}
    </Notice>
  );
}
