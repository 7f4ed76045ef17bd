// A rack, a price list and a quote have sizes and quantities too, and often lie beside the order.
import type { Column } from './columns.ts';
import { headerOf } from './row-cells.ts';
import { hasSizes } from './settle-columns.ts';
import type { Table } from './table.ts';

/** Offcut's reports, quotes and purchase lists also have parts and quantities, and are often saved beside the order. */
export const isOwnReport = ({ headers }: Pick<Table, 'headers'>): boolean =>
  /^(record,sheet,repeat|Offcut record),/.test(headers.join());

const STOCK_NAME =
  /(^|[/"])((my|our|sheet|material|steel|board)[ _-]?)?(stock|rack|inventory|remnants|offcuts|prices?|lager|bestand|preis|preise|voorraad|estoque)([ _-]?(list|liste|sheets|panels))?[ _\d()-]*(\.\w+|")$/i;

/** The header that makes a table of sizes a list of stock. */
export function stockHeader(table: Table): string | undefined {
  const { headers, columns, vocabulary } = table;
  if ((['customer', 'order', 'due'] as const).some((column) => columns.has(column))) return undefined;
  const asRack = { ...table, columns: vocabulary.as('rack').columnsOf(headers) };
  const hasNames = columns.has('label') || columns.has('file') || columns.has('name');
  const telling: Column[] = ['remnant', 'pricePer', 'scrapValue', 'alsoCalled'];
  if (!hasNames || !columns.has('quantity')) telling.push('price');
  if (!columns.has('quantity')) telling.push('quantity');
  return telling.map((column) => headerOf(asRack, column)).find(Boolean);
}

/** For a table of sizes that names no drawing. One that is `unsure` is an order only if nothing else is. */
export function purposeOf(table: Table): 'parts' | 'unsure' | 'stock' {
  const { name, headers, columns, vocabulary } = table;
  const has = (...some: Column[]): boolean => some.some((column) => columns.has(column));
  if (has('customer', 'order', 'due')) return has('quantity') ? 'parts' : 'unsure';
  if (stockHeader(table) || STOCK_NAME.test(name)) return 'stock';
  const isPriced = vocabulary.as('rack').columnsOf(headers).has('price');
  return has('quantity') && has('file', 'name', 'label') && !isPriced ? 'parts' : 'unsure';
}

/** A rack may name the drawings of its remnants, beside sheets that have none. */
export function isRackOfDrawings(table: Table): boolean {
  if (!hasSizes(table.columns) || purposeOf(table) !== 'stock') return false;
  const asRack = table.vocabulary.as('rack').columnsOf(table.headers);
  return asRack.has('remnant') || (STOCK_NAME.test(table.name) && asRack.has('price'));
}
