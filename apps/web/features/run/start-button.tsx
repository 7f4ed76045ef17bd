import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { UserError } from '../../api/errors.ts';
import { unsavedIn } from '../../api/outbox.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { CreditNotice } from '../billing/credit-notice.tsx';
import { useEntries } from '../saving/outbox-provider.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { OrderCheck } from './order-check.tsx';
import { type DistanceSettings, OverrunNotice, useOverruns } from './overrun-notice.tsx';
import { Price, type Search } from './search-fields.tsx';
import type { Order } from './use-order.ts';

interface Props {
  readonly search: Search;
  readonly runs?: number;
  /** What is to be nested, if it is the project as it stands. */
  readonly order?: Order;
  /** The form's, for an `order`. */
  readonly distances?: DistanceSettings;
  readonly busy: boolean;
  readonly errors: readonly UserError[];
  readonly children: ReactNode;
}

/** The end of a form that spends credit: its refusals, its price, and then its button. */
export function StartButton({ search, runs, order, distances, busy, errors, children }: Props) {
  const { money } = useFormat();
  const { balanceCents } = useOrganization();
  const isSaving = unsavedIn(useEntries()).length > 0;
  const isUploading = order?.uploads.some(({ isUnderWay }) => isUnderWay);
  const overruns = useOverruns(order);
  return (
    <div className="flex flex-col gap-3 border-t pt-4">
      {order && <OrderCheck order={order} asks />}
      {distances && <OverrunNotice {...overruns} {...distances} />}
      {errors.map((error) => (
        <CreditNotice key={error.message} error={error} />
      ))}
      <p className="flex items-baseline justify-between gap-3">
        <span className="text-muted">
          At most{' '}
          <strong className="font-semibold text-ink text-lg">
            <Price {...search} runs={runs} />
          </strong>
        </span>
        <span className="text-muted text-xs">You have {money(balanceCents)}</span>
      </p>
      <Button
        type="submit"
        variant="primary"
        size="lg"
        icon={Play}
        busy={busy}
        disabled={overruns.isChecking}
      >
        {busy && isSaving
          ? 'Waiting for your changes…'
          : busy && isUploading
            ? 'Waiting for the upload…'
            : children}
      </Button>
    </div>
  );
}
