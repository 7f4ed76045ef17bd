// A job's three entries: the quote is reserved at submission, and at the end it is released and the charge made.

import { type Job, lockOrganization, type Transaction } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import { sumBy } from 'es-toolkit/math/sumBy';
import { accountOf } from './account.ts';
import { enter } from './ledger.ts';
import { money, priceOf } from './prices.ts';

type Priced = Pick<Job, 'id' | 'organizationId' | 'quoteCents' | 'baseCents' | 'centsPerMinute'>;

const entryFor = ({ id, organizationId }: Priced, event: string) => ({
  organizationId,
  jobId: id,
  key: `${event}:${id}`,
});

/** Takes the quotes of one organization's jobs off its balance, or refuses. Its reservations take turns. */
export async function reserve(tx: Transaction, jobs: readonly Priced[], currency: string): Promise<void> {
  const [{ organizationId }] = jobs;
  await lockOrganization(tx, organizationId);
  const { balanceCents, reservedCents, spentThisMonthCents, monthlyCapCents } = await accountOf(
    tx,
    organizationId,
  );
  const quoteCents = sumBy(jobs, (job) => job.quoteCents);
  const shown = (cents: number): string => money(cents, currency);
  const cost = `${jobs.length > 1 ? `These ${jobs.length} jobs` : 'This job'} may cost ${shown(quoteCents)}`;
  if (quoteCents > balanceCents) {
    const message = `${cost}, and the balance is ${shown(balanceCents)}. Add credit, or choose a shorter time.`;
    throw new Refusal('INSUFFICIENT_CREDIT', message);
  }
  const committed = spentThisMonthCents + reservedCents;
  if (monthlyCapCents !== null && committed + quoteCents > monthlyCapCents) {
    const left = `${shown(Math.max(0, monthlyCapCents - committed))} is left of the monthly cap of ${shown(monthlyCapCents)}`;
    throw new Refusal(
      'SPENDING_CAP_REACHED',
      `${cost}, and ${left}. Raise the cap, or choose a shorter time.`,
    );
  }
  const reservation = { kind: 'RESERVATION', description: 'Reserved for a job' } as const;
  await enter(
    tx,
    ...jobs.map((job) => ({ ...entryFor(job, 'reservation'), ...reservation, amountCents: -job.quoteCents })),
  );
}

/** Releases the reservation and returns the charge for the solver time. `null` makes the job free. */
export async function settle(tx: Transaction, job: Priced, solverSeconds: number | null): Promise<number> {
  const chargeCents = solverSeconds === null ? 0 : Math.min(job.quoteCents, priceOf(job, solverSeconds));
  await enter(
    tx,
    {
      ...entryFor(job, 'release'),
      kind: 'RELEASE',
      amountCents: job.quoteCents,
      description: 'Reservation released',
    },
    {
      ...entryFor(job, 'charge'),
      kind: 'CHARGE',
      amountCents: -chargeCents,
      description: `Job, with ${solverSeconds?.toFixed(1)} s of solver time`,
    },
  );
  return chargeCents;
}
