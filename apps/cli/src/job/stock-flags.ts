import { idGiver } from '@offcut/formats/on-demand';
import { InputError, type RollStock, type Stock } from '@offcut/model';
import type { StockFlags } from '../flags/commands.ts';
import type { GarmentFlags } from '../flags/groups.ts';
import { count, flagValue, numberThat, size, sizes } from '../flags/values.ts';
import { rounded } from '../terminal/figures.ts';

const price = numberThat((value) => value >= 0, 'a cost of 0 or more');
const amount = numberThat((value) => Number.isInteger(value) && value > 0, 'a whole quantity of 1 or more');

/** The `:QUANTITY:COST` after a size or a file. Either may be empty. */
export function stockTerms(quantity = '', cost = ''): { quantity?: number; cost?: number } {
  return { ...(quantity && { quantity: amount(quantity) }), ...(cost && { cost: price(cost) }) };
}

export function parseSheet(text: string): Stock {
  const [dimensions, quantity, cost, ...extra] = text.split(':');
  const sides = dimensions.split(/(?<!p)x|[×*]/i);
  if (sides.length !== 2 || sides.includes('') || extra.length > 0) {
    throw new InputError('Give LENGTHxWIDTH[:QUANTITY[:COST]], such as 3000x1500 or 96x48in:4:120.');
  }
  const [length, width] = sizes(sides);
  return {
    id: `${rounded(length)}x${rounded(width)}`,
    kind: 'sheet',
    length,
    width,
    ...stockTerms(quantity, cost),
  };
}

/** The roll of the flags at some width. A job's own roll keeps its other values. */
export function rollOf(own: readonly Stock[] | undefined, width: number): RollStock {
  return own?.[0].kind === 'roll' ? { ...own[0], width } : { id: 'roll', kind: 'roll', width };
}

/** The stock of `--roll` or `--sheet`, or else the job's own. */
export function flagStock(own: readonly Stock[] | undefined, flags: StockFlags): readonly Stock[] {
  const hasSheets = flags.sheet || flags.stock;
  if (flags.roll !== undefined) {
    if (hasSheets) throw new InputError('--roll cannot be mixed with --sheet or --stock. Choose one kind.');
    return [rollOf(own, flagValue('--roll', flags.roll, size))];
  }
  if (!hasSheets && own) return own;

  if (hasSheets) return (flags.sheet ?? []).map((text) => flagValue('--sheet', text, parseSheet));
  throw new InputError(
    'There is no stock to nest on. Add --sheet LENGTHxWIDTH, --roll WIDTH or --stock FILE.',
  );
}

export function withOwnIds(stock: readonly Stock[]): Stock[] {
  const uniqueId = idGiver(stock.map(({ id }) => id));
  return stock.map((item) => ({ ...item, id: uniqueId(item.id) }));
}

/** Applies `--max-length`, `--markers` and `--fill`. */
export function limitStock(stock: readonly Stock[], flags: GarmentFlags & StockFlags): Stock[] {
  const limited = stock.map((item) => withMarkers(item, flags));
  if (!flags.fill) return limited;
  if (limited.some((item) => item.kind === 'roll' && item.maxLength === undefined)) {
    throw new InputError('--fill needs an end to the roll. Add --max-length.');
  }
  return limited.map((item) => ({ ...item, quantity: item.quantity ?? 1 }));
}

function withMarkers(stock: Stock, flags: GarmentFlags): Stock {
  if (flags.maxLength === undefined && flags.markers === undefined) return stock;
  if (stock.kind !== 'roll') throw new InputError('--max-length and --markers apply only to a roll.');
  const maxLength = flagValue('--max-length', flags.maxLength, size) ?? stock.maxLength;
  if (maxLength === undefined) throw new InputError('--markers needs --max-length.');
  return { ...stock, maxLength, quantity: flagValue('--markers', flags.markers, count) ?? stock.quantity };
}
