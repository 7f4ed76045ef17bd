// The papers of an order, a run or a layout, each as one file.
import {
  type LabelledCopy,
  ORDER_PAPERS,
  type OrderOptions,
  type OrderPaper,
  type SortingOptions,
  type Written,
  writeLabels,
  writeOrder,
  writePurchases,
  writeQuote,
  writeSorting,
} from '@offcut/formats';
import type { Purchase, Quote, SolvedNest } from '@offcut/planning';
import { zipSync } from 'fflate';
import { sheetLink } from '../cutting/sheet-link.ts';
import type { Download } from '../layouts/write-download.task.ts';
import { demandsOf, type Opened } from './settle.task.ts';

export type PaperChoices = Omit<OrderOptions, 'codeOf' | 'cautionsOf' | 'onFile' | 'papers'>;

type SheetChoices = PaperChoices & Pick<SortingOptions, 'sheets'>;

/** `origin` begins the address in each label's code. */
export interface Floor {
  readonly origin: string;
  readonly nests: readonly (Opened & { readonly layoutId?: string; readonly cautions?: readonly string[] })[];
}

export interface Priced {
  readonly nests: readonly Opened[];
  readonly quote: Quote;
}

const only = ({ files: [file], warnings }: Written): Download => ({ ...file, warnings });

function codesOf({ origin, nests }: Floor): (copy: LabelledCopy) => string {
  const ids = new Map(nests.map(({ layout, layoutId }) => [layout, layoutId]));
  return ({ nest, sheet }) => sheetLink(origin, String(ids.get(nest.layout)), sheet);
}

/** A cost that the solver was given for unpriced stock is no price to report. */
function withRealCosts(nest: SolvedNest): SolvedNest {
  const stock = nest.job.stock.map((each) => {
    const cents = nest.prices.find(({ id }) => id === each.id)?.priceCents ?? null;
    return each.kind === 'roll' ? each : { ...each, cost: cents === null ? undefined : cents / 100 };
  });
  return { ...nest, job: { ...nest.job, stock } };
}

export async function labelsFile(floor: Floor, name: string, options: SheetChoices): Promise<Download> {
  return only(
    await writeLabels(demandsOf(floor.nests, false).nests, name, { ...options, codeOf: codesOf(floor) }),
  );
}

export async function sortingFile({ nests }: Floor, name: string, options: SheetChoices): Promise<Download> {
  return only(await writeSorting(demandsOf(nests, false).nests, name, options));
}

export async function quoteFile(
  { nests, quote }: Priced,
  name: string,
  options: PaperChoices & { readonly customer?: string },
): Promise<Download> {
  return only(await writeQuote({ ...demandsOf(nests, false), quote }, name, options));
}

export async function purchasesFile(
  purchases: readonly Purchase[],
  name: string,
  options: PaperChoices,
): Promise<Download> {
  return only(await writePurchases(purchases, name, options));
}

const OF_QUOTE: readonly OrderPaper[] = ['quotes', 'costs'];

/** The quote may rest on other nests than those that are to be cut, as it does beside a re-cut. */
export async function everythingFile(
  floor: Floor,
  priced: Priced,
  purchases: readonly Purchase[],
  name: string,
  options: PaperChoices,
): Promise<Download> {
  const { quote } = priced;
  const { nests, unstocked } = demandsOf(floor.nests, true);
  const cautions = new Map(floor.nests.map((nest) => [nest.layout, nest.cautions]));
  const toCut = await writeOrder(
    { nests: nests.map(withRealCosts), unstocked, purchases, quote },
    {
      ...options,
      papers: ORDER_PAPERS.filter((paper) => !OF_QUOTE.includes(paper)),
      codeOf: codesOf(floor),
      cautionsOf: ({ layout }) => cautions.get(layout) ?? [],
    },
  );
  const toSend = await writeOrder(
    { ...demandsOf(priced.nests, false), purchases, quote },
    { ...options, papers: OF_QUOTE },
  );
  const files = [...toCut.files, ...toSend.files];
  return {
    name,
    bytes: zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes])), { level: 3 }),
    warnings: [...toCut.warnings, ...toSend.warnings],
  };
}
