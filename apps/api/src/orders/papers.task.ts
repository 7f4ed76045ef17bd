// The papers of an order, a run or a layout, each as one file.
import {
  type LabelledCopy,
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
import type { Warning } from '@offcut/model';
import { type OrderResult, type Purchase, type Quote, type SolvedNest, withCost } from '@offcut/planning';
import { sheetLink } from '../cutting/sheet-link.ts';
import { deflated, type Entry } from '../http/zipped.ts';
import type { Download } from '../layouts/write-download.task.ts';
import { pieceOf, remnantCodes, remnantLink, remnantName } from '../stock/remnant-names.ts';
import { demandsOf, type Opened } from './settle.task.ts';

export type PaperChoices = Omit<
  OrderOptions,
  'codeOf' | 'remnantLabelsOf' | 'cautionsOf' | 'onFile' | 'papers'
>;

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

/** As the shelf will have them. */
function remnantLabelsOf({ origin, nests }: Floor): OrderOptions['remnantLabelsOf'] {
  const opened = new Map(nests.map((nest) => [nest.layout, nest]));
  return ({ nest: { layout }, sheet, pattern, remnants }) => {
    const { layoutId = '', prices = [], items = [] } = opened.get(layout) ?? {};
    const { stock, repeat } = layout.sheets[pattern];
    const itemId = prices.find(({ id }) => id === stock)?.itemId;
    const name = remnantName(items.find(({ id }) => itemId && id === itemId)?.stock.id ?? stock);
    return remnantCodes(layoutId, pattern, remnants).map((form) => {
      const { code, label } = pieceOf(layoutId, sheet, repeat, form);
      return { name, tag: code, code: remnantLink(origin, label) };
    });
  };
}

/** A cost that the solver was given for unpriced stock is no price to report. */
function withRealCosts(nest: SolvedNest): SolvedNest {
  const stock = nest.job.stock.map((each) =>
    withCost(each, nest.prices.find(({ id }) => id === each.id)?.priceCents ?? null),
  );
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

/** Some files of an order's ZIP. */
export interface Piece {
  readonly entries: readonly Entry[];
  readonly warnings: readonly Warning[];
}

export type Source = Floor & Pick<OrderResult, 'quote' | 'purchases'>;

export async function orderPiece(
  source: Source,
  papers: readonly OrderPaper[],
  options: PaperChoices,
): Promise<Piece> {
  const { nests, unstocked } = demandsOf(source.nests, papers.includes('remnants'));
  const cautions = new Map(source.nests.map((nest) => [nest.layout, nest.cautions]));
  const entries: Entry[] = [];
  const { warnings } = await writeOrder(
    { nests: nests.map(withRealCosts), unstocked, purchases: source.purchases, quote: source.quote },
    {
      ...options,
      papers,
      codeOf: codesOf(source),
      remnantLabelsOf: remnantLabelsOf(source),
      cautionsOf: ({ layout }) => cautions.get(layout) ?? [],
      onFile: ({ name, bytes }) => void entries.push([name, deflated(bytes)]),
    },
  );
  return { entries, warnings };
}
