// From the flags for quotes and labels to the options of planning and of the writers.
import { type LabelStockOptions, type PaperOptions, parseLabelSize } from '@offcut/formats/on-demand';
import { InputError } from '@offcut/model';
import type { Demand, QuoteTerms } from '@offcut/planning';
import type { LabelFlags, QuoteFlags } from '../flags/orders.ts';
import { count, flagValue, numberThat, size } from '../flags/values.ts';

const amount = numberThat((value) => value >= 0 && value <= 1e7, 'an amount of 0 or more, such as 12.50');
const cents = (text: string): number => 100 * amount(text);
const percentage = numberThat((value) => value >= 0 && value <= 1e4, 'a percentage of 0 or more, such as 30');
const duration = numberThat((value) => value >= 0 && value <= 1e4, 'a number of seconds, 0 or more');

export function quoteTerms(flags: QuoteFlags): QuoteTerms {
  return {
    hourlyCents: flagValue('--hourly-rate', flags.hourlyRate, cents),
    setupCents: flagValue('--setup', flags.setup, cents),
    markup: flagValue('--markup', flags.markup, (text) => percentage(text.replace(/%$/, '')) / 100),
    creditsRemnants: flags.creditRemnants,
    creditsScrap: flags.creditScrap,
    quantities: flagValue('--price-at', flags.priceAt, (text) => text.split(',').map(count)),
  };
}

export const isAtCost = ({ hourlyCents, setupCents, markup }: QuoteTerms): boolean =>
  !(hourlyCents || setupCents || markup);

export const AT_COST =
  'The prices are the bare cost of the material. Add --hourly-rate, --setup or --markup.';

/** Gives a material the speed and the pierce time of the flags, where it has none. */
export function speedGiver(flags: QuoteFlags): <Some extends Demand>(demand: Some) => Some {
  const speed = flagValue('--cut-speed', flags.cutSpeed, size);
  const pierce = flagValue('--pierce-time', flags.pierceTime, duration);
  return (demand) => {
    if (speed === undefined && pierce === undefined) return demand;
    const { cutSpeed = speed, pierceSeconds = pierce, ...material } = demand.material ?? { name: '' };
    return { ...demand, material: { ...material, cutSpeed, pierceSeconds } };
  };
}

function currency(text: string): string {
  if (/^[a-z]{3}$/i.test(text)) return text;
  throw new InputError('Give three letters, such as EUR or USD.');
}

export function paperOptions(flags: QuoteFlags & LabelFlags): PaperOptions & LabelStockOptions {
  const [name, ...address] = flags.shop ?? [];
  if (name === undefined && flags.terms) throw new InputError("--terms needs --shop: the shop's name.");
  flagValue('--label-size', flags.labelSize, parseLabelSize);
  return {
    shop: name === undefined ? undefined : { name, address, terms: flags.terms },
    currency: flagValue('--currency', flags.currency, currency),
    labelSize: flags.labelSize,
    firstLabel: flagValue('--first-label', flags.firstLabel, count),
  };
}
