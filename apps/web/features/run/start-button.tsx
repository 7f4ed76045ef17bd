import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { UserError } from '../../api/errors.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { CreditNotice } from '../billing/credit-notice.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { Price, type Search } from './search-fields.tsx';

interface Props {
  readonly search: Search;
  readonly runs?: number;
  readonly busy: boolean;
  readonly errors: readonly UserError[];
  readonly children: ReactNode;
}

/** The end of a form that spends credit: its refusals, its price, and then its button. */
export function StartButton({ search, runs, busy, errors, children }: Props) {
  const { money } = useFormat();
  const { balanceCents } = useOrganization();
  return (
    <div className="flex flex-col gap-3 border-t pt-4">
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
      <Button type="submit" variant="primary" size="lg" icon={Play} busy={busy}>
        {children}
      </Button>
    </div>
  );
}
