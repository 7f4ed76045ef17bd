import type { Prisma } from '@offcut/db';
import type { Job, Stock } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import { Tenant } from '../access/tenant.ts';
import { type Documents, documentsOf, titleOf } from '../layouts/documents.ts';
import { type Caution, cautionsOf } from '../layouts/download.ts';
import type { RunTask } from '../sandbox/sandbox.ts';
import type { Services } from '../services.ts';

export const isActive = ({ revokedAt, expiresAt }: Rows['shareLink']): boolean =>
  !revokedAt && (!expiresAt || expiresAt > new Date());

/** The same, as a filter. */
export const activeLinks = (): Prisma.ShareLinkWhereInput => ({
  revokedAt: null,
  OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }],
});

export interface Shared {
  readonly link: Rows['shareLink'];
  readonly layout: Rows['layout'];
  /** The link is what lets the visitor in. Nothing that they are shown leads on to the organization's own rows. */
  readonly tenant: Tenant;
}

export async function openLink(services: Services, token: string): Promise<Shared | undefined> {
  const link = /^[\w-]+$/.test(token)
    ? await services.db.system.shareLink.findUnique({ where: { token } })
    : null;
  if (!link || !isActive(link)) return undefined;
  const tenant = new Tenant(services, link.organizationId, { roles: new Map() });
  return { link, tenant, layout: await tenant.load.parent('layout', link.layoutId) };
}

/** Without prices, without what else is on the shelf, and without the drawings' own entities unless files are allowed. */
export async function publicDocuments({ tenant, link, layout: row }: Shared): Promise<Documents> {
  const { job, layout } = await documentsOf(tenant, row);
  const used = new Set(layout.sheets.map(({ stock }) => stock));
  const bare = (stock: Stock): Stock => ({
    ...stock,
    quantity: undefined,
    ...(stock.kind !== 'roll' && { cost: undefined }),
  });
  const shown: Job = {
    ...job,
    parts: link.allowDownloads ? job.parts : job.parts.map(({ source: _, ...part }) => part),
    stock: (used.size > 0 ? job.stock.filter(({ id }) => used.has(id)) : job.stock.slice(0, 1)).map(bare),
  };
  return { job: shown, layout };
}

const CAUTIONS = {
  'order-short': 'Some of the parts that were ordered are not in this layout.',
  'run-stale': 'The parts or the stock have changed since this layout was nested.',
};

/** Without what is missing or has changed, which was never shared. */
export async function publicCautions({ tenant, layout }: Shared): Promise<Caution[]> {
  return (await cautionsOf(tenant, layout.jobId)).map(({ code }) => ({ code, messages: [CAUTIONS[code]] }));
}

/** However much visitors ask for, the organization's own work does not wait behind it. */
export const visitorsRun = ({ tenant }: Shared): RunTask =>
  tenant.services.sandbox.for(`visitors of ${tenant.organizationId}`);

export async function openDownload(
  services: Services,
  token: string,
): Promise<{ title: string; documents: Documents; cautions: Caution[]; run: RunTask }> {
  const shared = await openLink(services, token);
  if (!shared) throw new Refusal('NOT_FOUND', 'This link is unknown, revoked or expired.');
  if (!shared.link.allowDownloads) throw new Refusal('FORBIDDEN', 'This link does not allow downloads.');
  const { tenant, layout } = shared;
  return {
    title: await titleOf(tenant, layout),
    documents: await publicDocuments(shared),
    cautions: await publicCautions(shared),
    run: visitorsRun(shared),
  };
}
