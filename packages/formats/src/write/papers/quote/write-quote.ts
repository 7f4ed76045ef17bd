import { InputError, quote } from '@offcut/model';
import { someOf } from '@offcut/model/warnings';
import { type CustomerQuote, foldName, type Quote } from '@offcut/planning';
import type { Quoted, QuoteOptions, Written } from '../options.ts';
import { extensionOf, written } from '../paper.ts';
import { gridCsv } from '../tables/grid.ts';
import { workbookOf } from '../tables/workbook.ts';
import { costGrid, costSheets } from './cost-tables.ts';

function customerOf({ customers }: Quote, asked: string | undefined): CustomerQuote {
  const found =
    asked === undefined
      ? customers.length === 1 && customers[0]
      : customers.find(({ customer = '' }) => foldName(customer) === foldName(asked));
  if (found) return found;
  if (customers.length === 0) throw new InputError('There are no lines to quote.');
  const cause = asked === undefined ? 'A PDF quote is for one customer' : `No line is for ${quote(asked)}`;
  throw new InputError(
    `${cause}. Name one of ${someOf(customers.map(({ customer = '' }) => quote(customer)))}.`,
  );
}

export async function quoteFile(order: Quoted, fileName: string, options: QuoteOptions): Promise<Written> {
  const extension = extensionOf(fileName, 'a quote', ['pdf', 'xlsx', 'csv']);
  if (extension === 'csv') return written(fileName, gridCsv(costGrid(order, options)));
  if (extension === 'xlsx') return written(fileName, workbookOf(costSheets(order, options)));
  const customer = customerOf(order.quote, options.customer);
  return (await import('./customer-quote.ts')).customerQuote(customer, order, fileName, options);
}
