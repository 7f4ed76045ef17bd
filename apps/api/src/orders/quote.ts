import type { Warning } from '@offcut/model';
import { joinLines, type NestLine, type Quote, type QuotedLine, quoteOfLines } from '@offcut/planning';
import { uniqBy } from 'es-toolkit/array/uniqBy';
import { sumBy } from 'es-toolkit/math/sumBy';
import type { Tenant } from '../access/tenant.ts';
import { quoteTermsOf } from '../organizations/quote-terms.ts';
import type { Basis } from './basis.ts';
import { opened, purchasesOf } from './purchases.ts';
import { remembered } from './remembered.ts';

export interface Share {
  readonly basis: Basis;
  /** By line, the copies that it places, and those of them that are charged for. Otherwise all its copies are. */
  readonly part?: Record<'placed' | 'charged', ReadonlyMap<string, number>>;
}

export interface Gap {
  readonly organizationId: string;
  readonly warning: Warning;
  readonly materialId?: string;
  /** It only follows from the material's having no stock at all. */
  readonly isOfNoStock: boolean;
}

export interface ShopQuote extends Quote {
  readonly gaps: readonly Gap[];
  readonly shares: readonly Share[];
  /** Those that are on no layout. */
  readonly estimatedCopies: number;
}

/** Marks the copies of a line that are not charged for. They still bear their share, which the shop pays. */
const UNCHARGED = '-';

function linesToQuote({ basis: { lines }, part }: Share): readonly NestLine[] {
  if (!part) return lines;
  return lines.flatMap((line) => {
    const [placed = 0, charged = 0] = [part.placed.get(line.id), part.charged.get(line.id)];
    return [
      { ...line, quantity: charged },
      { ...line, id: UNCHARGED + line.id, quantity: Math.min(placed, line.quantity) - charged },
    ].filter(({ quantity }) => quantity > 0);
  });
}

const isOfPrice = ({ parameters }: Warning): boolean => Object(parameters).kind === 'price';

/** With `only`, of just the lines with those ids. */
export async function quoteOf(
  tenant: Tenant,
  shares: readonly Share[],
  only?: ReadonlySet<string>,
): Promise<ShopQuote> {
  const { organizationId } = tenant;
  const {
    address: _,
    closing: __,
    ...terms
  } = quoteTermsOf(await tenant.load.parent('organization', organizationId));
  const [lines, gaps]: [QuotedLine[][], Gap[]] = [[], []];
  let estimatedCopies = 0;
  for (const share of shares) {
    const basis = { ...share.basis, lines: linesToQuote(share) };
    const { facts, material, prices, items, estimate } = basis;
    const purchases = share.part ? [] : await purchasesOf(tenant, basis);
    const own = await remembered(
      tenant,
      ['quote', facts, material, prices, basis.lines, purchases, terms],
      async () => tenant.run('The quote', 'quoteFor', await opened(basis), purchases, terms),
    );
    const sold = own.lines.filter(
      ({ id }) => !(share.part && id.startsWith(UNCHARGED)) && (only?.has(id) ?? true),
    );
    lines.push(estimate ? sold.map((line) => ({ ...line, placed: 0 })) : sold);
    if (estimate) estimatedCopies += sumBy(sold, ({ quantity }) => quantity);
    for (const each of own.warnings) {
      const warning = (isOfPrice(each) && estimate?.refusal) || each;
      const isOfNoStock = Boolean(estimate) && items.length === 0 && isOfPrice(warning);
      gaps.push({ organizationId, warning, materialId: material?.id, isOfNoStock });
    }
  }
  const told = uniqBy(gaps, ({ warning }) => warning.message);
  return {
    ...quoteOfLines(
      joinLines(lines.flat(), terms),
      told.map(({ warning }) => warning),
    ),
    gaps: told,
    shares,
    estimatedCopies,
  };
}
