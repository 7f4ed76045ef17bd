import type { Warning } from '@offcut/model';
import { joinLines, type NestLine, type Quote, quoteOfLines } from '@offcut/planning';
import { uniqBy } from 'es-toolkit/array/uniqBy';
import type { Tenant } from '../access/tenant.ts';
import { quoteTermsOf } from '../organizations/quote-terms.ts';
import type { Basis } from './basis.ts';
import { opened, purchasesOf } from './purchases.ts';
import { remembered } from './remembered.ts';

/** A basis, and how many copies of each of its lines are charged for. Without `charged`, all are. */
export interface Share {
  readonly basis: Basis;
  readonly charged?: readonly number[];
}

export interface Gap {
  readonly organizationId: string;
  readonly warning: Warning;
  readonly materialId?: string;
}

export interface ShopQuote extends Quote {
  readonly gaps: readonly Gap[];
  readonly shares: readonly Share[];
  /** Of a project: ordered, and in no run yet. */
  readonly unquotedCopies?: number;
}

/** Marks the copies of a line that are not charged for. They still bear their share, which the shop pays. */
const UNCHARGED = '-';

function linesToQuote({ basis: { lines }, charged }: Share): readonly NestLine[] {
  if (!charged) return lines;
  return lines.flatMap((line, at) =>
    [
      { ...line, quantity: charged[at] },
      { ...line, id: UNCHARGED + line.id, quantity: line.quantity - charged[at] },
    ].filter(({ quantity }) => quantity > 0),
  );
}

export async function quoteOf(tenant: Tenant, shares: readonly Share[]): Promise<ShopQuote> {
  const { organizationId } = tenant;
  const {
    address: _,
    closing: __,
    ...terms
  } = quoteTermsOf(await tenant.load.parent('organization', organizationId));
  const [lines, gaps]: [Quote['lines'][], Gap[]] = [[], []];
  for (const share of shares) {
    const basis = { ...share.basis, lines: linesToQuote(share) };
    const { facts, material, prices } = basis;
    const purchases = await purchasesOf(tenant, [basis]);
    const own = await remembered(
      tenant,
      ['quote', facts, material, prices, basis.lines, purchases, terms],
      async () => tenant.run('The quote', 'quoteFor', await opened(basis), purchases, terms),
    );
    lines.push(share.charged ? own.lines.filter(({ id }) => !id.startsWith(UNCHARGED)) : own.lines);
    gaps.push(...own.warnings.map((warning) => ({ organizationId, warning, materialId: material?.id })));
  }
  const told = uniqBy(gaps, ({ warning }) => warning.message);
  return {
    ...quoteOfLines(
      joinLines(lines.flat(), terms),
      told.map(({ warning }) => warning),
    ),
    gaps: told,
    shares,
  };
}

export const wholly = (bases: readonly Basis[]): Share[] => bases.map((basis) => ({ basis }));
