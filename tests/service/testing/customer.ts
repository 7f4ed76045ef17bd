import { randomUUID } from 'node:crypto';
import { parseJob } from '@offcut/model';
import { expect } from 'vitest';
import { ell } from '../../testing/workshop.ts';
import { eventually } from './processes.ts';

/** Has no layout that can be proved the best, so a search takes all of its time. */
export const ELLS = parseJob({
  version: 1,
  parts: [{ ...ell('ell', 11), rotations: 'free' }],
  stock: [{ id: 'roll', kind: 'roll', width: 130 }],
  spacing: 1,
});

/** A new organization with one project, and short ways to act for it. */
export async function newCustomer({ db, billing, queue }, creditCents = 100_000) {
  const owner = await db.system.user.create({ data: { email: `${randomUUID()}@customer.example` } });
  const { id: organizationId } = await billing.createOrganization({
    name: 'Shop',
    ownerId: owner.id,
    welcomeCents: 0,
  });
  await billing.grant({ organizationId, amountCents: creditCents });
  const own = db.organization(organizationId);
  const { id: projectId } = await own.project.create({ data: { organizationId, name: 'Order' } });
  const request = (more = {}) => ({ organizationId, projectId, job: ELLS, seconds: 0.3, ...more });
  const read = ({ id }) =>
    own.job.findUniqueOrThrow({ where: { id }, include: { runs: true, layouts: true } });
  return {
    id: organizationId,
    ownerId: owner.id,
    projectId,
    own,
    request,
    read,
    submit: async (more?) => (await queue.submit(request(more))).job,
    submitGroup: (jobs, more?) =>
      queue.submitGroup({ organizationId, projectId, kind: 'COMPARISON', jobs: jobs.map(request), ...more }),
    balance: async () => (await billing.account(organizationId)).balanceCents,
    charges: () => own.ledgerEntry.findMany({ where: { kind: 'CHARGE' } }),
    /** Waits until the job looks like this, and returns it. */
    until: (job, expected) =>
      eventually(async () => {
        const now = await read(job);
        expect(now).toMatchObject(expected);
        return now;
      }),
  };
}
