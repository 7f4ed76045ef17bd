// The papers of an order. Each writer loads when it is first used, and touches no disk.
import type { OrderResult, Purchase } from '@offcut/planning';
import type {
  LabelledStock,
  LabelOptions,
  LabelStockOptions,
  OrderOptions,
  PaperOptions,
  PlacedNest,
  Quoted,
  QuoteOptions,
  SortingOptions,
  Written,
  WrittenOrder,
} from './options.ts';

/** A `.pdf` is for one customer. An `.xlsx` or `.csv` is the shop's own, with all customers and costs. */
export async function writeQuote(
  order: Quoted,
  fileName: string,
  options: QuoteOptions = {},
): Promise<Written> {
  return (await import('./quote/write-quote.ts')).quoteFile(order, fileName, options);
}

/** A PDF with a label for each placed copy, in the order in which they come off. */
export async function writeLabels(
  nests: readonly PlacedNest[],
  fileName: string,
  options: LabelOptions = {},
): Promise<Written> {
  return (await import('./labels/part-labels.ts')).partLabels(nests, fileName, options);
}

/** A PDF with a picture of each sheet, coloured by order. */
export async function writeSorting(
  nests: readonly PlacedNest[],
  fileName: string,
  options: SortingOptions = {},
): Promise<Written> {
  return (await import('./sorting/sorting-pages.ts')).sortingPages(nests, fileName, options);
}

/** A PDF of labels for remnants, or for any other stock. */
export async function writeRemnantLabels(
  items: readonly LabelledStock[],
  fileName: string,
  options: LabelStockOptions = {},
): Promise<Written> {
  return (await import('./labels/stock-labels.ts')).stockLabels(items, fileName, options);
}

/** What to buy, as `.pdf` or `.csv`. */
export async function writePurchases(
  purchases: readonly Purchase[],
  fileName: string,
  options: PaperOptions = {},
): Promise<Written> {
  return (await import('./purchases.ts')).purchaseFile(purchases, fileName, options);
}

/** A PDF for the shop: each material, what is left out, what to buy, and each customer's price. */
export async function writeOverview(
  order: OrderResult,
  fileName: string,
  options: PaperOptions = {},
): Promise<Written> {
  return (await import('./overview.ts')).overviewPages(order, fileName, options);
}

/** Every file of an order, with a folder for each material. */
export async function writeOrder(order: OrderResult, options: OrderOptions = {}): Promise<WrittenOrder> {
  return (await import('./order-files.ts')).orderFiles(order, options);
}
