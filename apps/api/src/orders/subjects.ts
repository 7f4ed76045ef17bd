// What the papers of a project, a run or a layout are written from.
import type { Purchase } from '@offcut/planning';
import { once } from 'es-toolkit/function/once';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { Group } from '../groups/group.ts';
import { presentLines } from '../jobs/present-lines.ts';
import type { Basis } from './basis.ts';
import { basesOfLayout, basesOfRun } from './overview.ts';
import { placingOf } from './placing.ts';
import { latestRunOf, positionOf, restAfter } from './position.ts';
import { layoutQuoteOf, projectQuoteOf } from './project-quote.ts';
import { purchasesOf, toBuyOf } from './purchases.ts';
import { quoteOf, type Share, type ShopQuote } from './quote.ts';
import { isTakenOn } from './standing.ts';
import { untriedOf } from './trial.ts';

/** What one ZIP holds. */
export interface Contents {
  readonly bases: readonly Basis[];
  /** For the whole order's overview: the layouts that count, and what is on none of them. */
  readonly whole?: readonly Basis[];
  readonly quote: ShopQuote;
  readonly purchases: readonly Purchase[];
  /** The quote only gives the overview its figures, and is no file. */
  readonly isPast?: boolean;
}

export interface Subject {
  readonly projectId: string;
  /** For labels and sorting pictures. */
  bases(): Promise<Basis[]>;
  quote(): Promise<ShopQuote>;
  purchases(): Promise<Purchase[]>;
  everything(): Promise<Contents>;
}

export function projectSubject(tenant: Tenant, projectId: string): Subject {
  const position = once(() => positionOf(tenant, projectId));
  const quote = async () => projectQuoteOf(tenant, await position());
  const purchases = async () => toBuyOf(tenant, await position());
  async function bases(): Promise<Basis[]> {
    const { accepted, open } = await position();
    // The rest of a released layout is not to be cut.
    return [...accepted.filter(({ basis: { layout } }) => layout && isTakenOn(layout)), ...open].map(
      ({ basis }) => basis,
    );
  }
  async function everything(): Promise<Contents> {
    const { order, accepted, open } = await position();
    const whole = [...accepted, ...open].map(({ basis }) => basis);
    for (const left of restAfter(order, open)) whole.push(await untriedOf(tenant, left));
    return { bases: await bases(), whole, quote: await quote(), purchases: await purchases() };
  }
  return { projectId, bases, quote, purchases, everything };
}

/** Just what the run has placed. */
async function pastContents(tenant: Tenant, group: Group): Promise<Contents> {
  const [bases, present] = [await basesOfRun(tenant, group), await presentLines(tenant, group.projectId)];
  const shares: Share[] = [];
  for (const layout of bases.flatMap((basis) => basis.layout ?? [])) {
    const { basis, placed } = await placingOf(tenant, layout, present);
    shares.push({ basis, part: { placed, charged: placed } });
  }
  return { bases, quote: await quoteOf(tenant, shares), purchases: [], isPast: true };
}

/** Its quote and purchases are the project's, and so is the ZIP of the latest run. */
export function runSubject(tenant: Tenant, group: Group): Subject {
  const project = projectSubject(tenant, group.projectId);
  return {
    ...project,
    bases: () => basesOfRun(tenant, group),
    everything: async () =>
      (await latestRunOf(tenant, group.projectId))?.id === group.id
        ? project.everything()
        : pastContents(tenant, group),
  };
}

export async function layoutSubject(tenant: Tenant, layout: Rows['layout']): Promise<Subject> {
  const { projectId } = await tenant.load.parent('job', layout.jobId);
  const [basis] = await basesOfLayout(tenant, layout);
  const isOfOrderRun = basis.lines.some(({ ordered }) => ordered !== undefined);
  const purchases = isOfOrderRun
    ? projectSubject(tenant, projectId).purchases
    : () => purchasesOf(tenant, basis);
  const quote = () => layoutQuoteOf(tenant, layout);
  return {
    ...{ projectId, quote, purchases },
    bases: async () => [basis],
    everything: async () => ({ bases: [basis], quote: await quote(), purchases: await purchases() }),
  };
}
