// What the customers are quoted: each ordered copy once, however often it has been nested.
import { sumBy } from 'es-toolkit/math/sumBy';
import type { Tenant } from '../access/tenant.ts';
import { type PresentLines, presentLines } from '../jobs/present-lines.ts';
import { type Basis, basisOfLayout } from './basis.ts';
import { basesOfRun } from './overview.ts';
import { previewOrder, unstockedOfPreview } from './preview-order.ts';
import { quoteOf, type Share, type ShopQuote } from './quote.ts';
import { reshapedLines } from './reshaped-lines.ts';

const MOST_RUNS = 20;

/** An accepted layout is what will be cut. A run that is only `isProposed` says nothing of a line with a new shape. */
type Candidate = Basis & { readonly isProposed?: boolean };

/**
 * Best first: the accepted layouts from the oldest on, so that a re-cut comes after what it replaces; then the order
 * runs from the latest back; and last an estimate for the materials that have no stock to run on.
 */
async function* candidatesOf(
  tenant: Tenant,
  projectId: string,
  present: PresentLines,
): AsyncGenerator<Candidate> {
  const { db } = tenant;
  const takenOn = await db.layout.findMany({
    where: { job: { projectId }, OR: [{ acceptedAt: { not: null } }, { cutAt: { not: null } }] },
    orderBy: { jobId: 'asc' },
    omit: { document: true },
  });
  yield* await Promise.all(takenOn.map((layout) => basisOfLayout(tenant, layout, present)));
  const runs = {
    kind: 'jobGroup',
    by: 'projectId',
    key: projectId,
    where: { kind: 'ORDER' },
    order: 'desc',
  } as const;
  for (const group of await tenant.load.page(runs, MOST_RUNS))
    for (const basis of await basesOfRun(tenant, group, present))
      if (takenOn.every(({ id }) => id !== basis.layout?.id)) yield { ...basis, isProposed: true };
  yield* unstockedOfPreview(tenant, await previewOrder(tenant, projectId));
}

export async function projectQuoteOf(tenant: Tenant, projectId: string): Promise<ShopQuote> {
  const present = await presentLines(tenant, projectId);
  const open = new Map([...present.values()].map(({ id, quantity }) => [id, quantity]));
  const unquoted = (): number =>
    sumBy([...present.values()], ({ id, filler }) => (filler ? 0 : Number(open.get(id))));
  const shares: Share[] = [];
  for await (const basis of candidatesOf(tenant, projectId, present)) {
    const wanted = basis.isProposed ? basis.lines.filter(({ id }) => open.get(id)) : [];
    const outdated = new Set(await reshapedLines(tenant, { ...basis, lines: wanted }, present));
    const charged = basis.lines.map(({ id, quantity }) => {
      const materialId = present.get(id)?.materialId;
      const [left = 0, isSameMaterial] = [open.get(id), !materialId || materialId === basis.material?.id];
      const taken = isSameMaterial && !outdated.has(id) ? Math.min(left, quantity) : 0;
      open.set(id, left - taken);
      return taken;
    });
    if (charged.some(Boolean)) shares.push({ basis, charged });
    if (unquoted() === 0) break;
  }
  return { ...(await quoteOf(tenant, shares)), unquotedCopies: unquoted() };
}
