import { partWork } from '@offcut/cam';
import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import { addTo, netArea, type Part, partOf, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { materialLabel } from '../materials/label.ts';
import { type Material, weightOf } from '../materials/material.ts';
import { foldName } from '../materials/names.ts';
import type { Demand, NestLine, SolvedNest, Unstocked } from '../order/nest.ts';
import type { Purchase } from '../order/purchases.ts';
import { type MaterialShare, materialShares } from './material-shares.ts';
import type { Amounts, CustomerQuote, Quote, QuotedLine, QuoteTerms } from './quote.ts';

/** Within the sums below an unknown figure is NaN, which spreads to all that depends on it. */
const UNKNOWN = Number.NaN;
const orNull = (value: number): number | null => (Number.isNaN(value) ? null : value);

/** For one copy. Marks are traced at the speed of cutting. */
function machineSecondsOf(part: Part, { cutSpeed, pierceSeconds = 0 }: Partial<Material> = {}): number {
  const { cutLength, markLength, pierces } = partWork(part);
  return cutSpeed ? (60 * (cutLength + markLength)) / cutSpeed + pierces * pierceSeconds : UNKNOWN;
}

type Priced = Pick<QuotedLine, 'setupCents' | 'costCents' | 'markupCents' | 'priceCents' | 'otherQuantities'>;

/** `workCents` is the material and the machine time of all its copies. */
function priceLine(
  quantity: number,
  workCents: number,
  { setupCents: setup = 0, markup = 0, quantities = [] }: QuoteTerms,
): Priced {
  const setupCents = quantity > 0 ? Math.round(setup) : 0;
  const costCents = workCents + setupCents;
  const markupCents = Math.round(costCents * markup);
  const priceAt = (other: number): number => {
    const cost = Math.round((workCents * other) / quantity) + setupCents;
    return cost + Math.round(cost * markup);
  };
  return {
    setupCents,
    costCents: orNull(costCents),
    markupCents: orNull(markupCents),
    priceCents: orNull(costCents + markupCents),
    otherQuantities: quantities
      .map((other) => ({ quantity: other, priceCents: priceAt(other) }))
      .filter(({ priceCents }) => Number.isFinite(priceCents)),
  };
}

function quoteLine(
  { part: partId, earlier: _, ordered: __, ...line }: NestLine,
  { material, job }: Demand,
  share: MaterialShare,
  terms: QuoteTerms,
): QuotedLine {
  const { hourlyCents = 0 } = terms;
  const part = partOf(job, partId);
  // A filler is sold only as far as it was cut.
  const quantity = part.filler ? share.placed : line.quantity;
  const [work, box] = [partWork(part), ringBounds(part.outline)];
  const machineSeconds = quantity * machineSecondsOf(part, material);
  const machineCents = hourlyCents && Math.round((machineSeconds * hourlyCents) / 3600);
  const materialCents =
    (share.sheetsCents ?? UNKNOWN) - share.remnantCents - share.scrapCents + (share.toBuyCents ?? UNKNOWN);
  return {
    ...line,
    ...share,
    material: material && { name: material.name, thickness: material.thickness },
    quantity,
    length: boxLength(box),
    width: boxWidth(box),
    weight: weightOf(material, quantity * netArea(part)) ?? null,
    cutLength: quantity * work.cutLength,
    markLength: quantity * work.markLength,
    pierces: quantity * work.pierces,
    machineSeconds: orNull(machineSeconds),
    materialCents: orNull(materialCents),
    machineCents: orNull(machineCents),
    ...priceLine(quantity, materialCents + machineCents, terms),
  };
}

function totalOf(lines: readonly Amounts[]): Amounts {
  const sum = (key: keyof Amounts): number =>
    lines.reduce((total, line) => total + (line[key] ?? UNKNOWN), 0);
  return {
    quantity: sum('quantity'),
    placed: sum('placed'),
    weight: orNull(sum('weight')),
    cutLength: sum('cutLength'),
    markLength: sum('markLength'),
    pierces: sum('pierces'),
    machineSeconds: orNull(sum('machineSeconds')),
    sheetsCents: orNull(sum('sheetsCents')),
    remnantCents: sum('remnantCents'),
    scrapCents: sum('scrapCents'),
    toBuyCents: orNull(sum('toBuyCents')),
    materialCents: orNull(sum('materialCents')),
    machineCents: orNull(sum('machineCents')),
    setupCents: sum('setupCents'),
    costCents: orNull(sum('costCents')),
    markupCents: orNull(sum('markupCents')),
    priceCents: orNull(sum('priceCents')),
  };
}

function byCustomer(lines: readonly QuotedLine[]): CustomerQuote[] {
  const groups = new Map<string, QuotedLine[]>();
  for (const line of lines) addTo(groups, foldName(line.customer ?? ''), line);
  return [...groups.values()].map((own) => ({ customer: own[0].customer, lines: own, total: totalOf(own) }));
}

function gapsOf({ material }: Demand, lines: readonly QuotedLine[], terms: QuoteTerms): Warning[] {
  const gaps = {
    price: lines.some(({ materialCents }) => materialCents === null),
    speed: lines.some(({ machineCents }) => machineCents === null),
    weight: terms.creditsScrap && material?.scrapCents && weightOf(material, 1) === undefined,
  };
  return (['price', 'speed', 'weight'] as const)
    .filter((kind) => gaps[kind])
    .map((kind) => warning('quote-gap', { kind, material: materialLabel(material) }));
}

/** A line whose copies come from several quotes is still one line, with one set-up. */
export function joinLines(lines: readonly QuotedLine[], terms: QuoteTerms): QuotedLine[] {
  const groups = new Map<string, QuotedLine[]>();
  for (const line of lines) addTo(groups, line.id, line);
  return [...groups.values()].map((own) => {
    if (own.length === 1) return own[0];
    const total = totalOf(own);
    const workCents = (total.materialCents ?? UNKNOWN) + (total.machineCents ?? UNKNOWN);
    return { ...own[own.length - 1], ...total, ...priceLine(total.quantity, workCents, terms) };
  });
}

/** The totals of lines that may come from several quotes. */
export function quoteOfLines(lines: readonly QuotedLine[], warnings: readonly Warning[]): Quote {
  return { lines, customers: byCustomer(lines), total: totalOf(lines), warnings };
}

export interface Quotable {
  readonly nests: readonly SolvedNest[];
  readonly unstocked?: readonly Unstocked[];
  /** Without its purchase, a line that is not wholly placed has no price. */
  readonly purchases?: readonly Purchase[];
}

/** What each line and customer costs and pays. Every total is the sum of its lines, to the cent. */
export function quoteOrder(
  { nests, unstocked = [], purchases = [] }: Quotable,
  terms: QuoteTerms = {},
): Quote {
  const warnings: Warning[] = [];
  const lines = [...nests, ...unstocked].flatMap((demand) => {
    const label = materialLabel(demand.material);
    const purchase = purchases.find(({ material }) => materialLabel(material) === label);
    const shares = materialShares(demand, purchase, terms);
    const own = demand.lines.map((line, index) => quoteLine(line, demand, shares[index], terms));
    warnings.push(...gapsOf(demand, own, terms));
    return own;
  });
  return quoteOfLines(lines, warnings);
}
