import { Check } from 'lucide-react';
import { moneyFormat } from '../../format/money.ts';
import { duration } from '../../format/time.ts';
import type { Offer } from './offer.ts';

const PROMISES = [
  'You see the price before each run, and never pay more.',
  'Stop early, keep the layout, and pay for the time used.',
  'A run that fails costs nothing.',
  'Teammates, downloads and share links are free.',
];

export function Prices({ offer: { priceList, examples } }: { offer: Offer }) {
  const { currency, baseCents, centsPerMinute } = priceList;
  const money = moneyFormat(currency);
  const isFree = baseCents + centsPerMinute === 0;

  return (
    <section id="prices" className="grid scroll-mt-10 items-center gap-x-16 gap-y-8 md:grid-cols-2">
      <div>
        <p className="eyebrow">Prices</p>
        <h2 className="mt-2 font-semibold text-3xl tracking-tight">
          {isFree ? 'Runs are free here' : 'Pay by the run. No seats, no plan.'}
        </h2>
        <ul className="mt-6 flex flex-col gap-3 text-base">
          {PROMISES.slice(isFree ? -1 : 0).map((promise) => (
            <li key={promise} className="flex gap-3">
              <Check className="mt-1 size-4 shrink-0 text-accent-ink" />
              {promise}
            </li>
          ))}
        </ul>
      </div>
      <div className="card rounded-xl">
        <p className="flex flex-wrap gap-x-6 gap-y-1 p-6 text-base text-muted">
          <span>
            <span className="font-semibold mr-1 text-4xl text-ink tracking-tight">{money(baseCents)}</span> a
            run
          </span>
          <span>
            <span className="font-semibold mr-1 text-4xl text-ink tracking-tight">
              + {money(centsPerMinute)}
            </span>{' '}
            a minute
          </span>
        </p>
        <dl>
          {examples.map(({ name, seconds, cents }) => (
            <div key={name} className="flex justify-between gap-4 border-t px-6 py-3.5">
              <dt>
                {name} <span className="text-muted">· {duration(seconds)} of search</span>
              </dt>
              <dd className="font-semibold">{money(cents)}</dd>
            </div>
          ))}
        </dl>
      </div>
    </section>
  );
}
