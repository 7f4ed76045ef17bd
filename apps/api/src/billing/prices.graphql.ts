import type { Billing } from '@offcut/billing';
import { builder } from '../graphql/builder.ts';
import { quoteJob } from './quote-job.ts';

const PriceList = builder.objectRef<Billing>('PriceList').implement({
  description: 'A job costs the base fee plus its solver time.',
  fields: (t) => ({
    currency: t.string({
      description: 'An ISO 4217 code, such as USD.',
      resolve: ({ prices }) => prices.currency.toUpperCase(),
    }),
    baseCents: t.int({ resolve: ({ prices }) => prices.baseCents }),
    centsPerMinute: t.float({ resolve: ({ prices }) => prices.centsPerMinute }),
    welcomeCents: t.exposeInt('welcomeCents', {
      description: "The credit of a person's first organization.",
    }),
    minTopUpCents: t.int({ resolve: ({ topUpRange }) => topUpRange.minCents }),
    maxTopUpCents: t.int({ resolve: ({ topUpRange }) => topUpRange.maxCents }),
  }),
});

builder.queryFields((t) => ({
  priceList: t.field({
    type: PriceList,
    extensions: { access: 'public' },
    resolve: (_, __, { services }) => services.billing,
  }),
  jobQuoteCents: t.int({
    description:
      'The most that such a job can cost. A sweep costs this for each width, and a comparison for each strategy.',
    extensions: { access: 'public' },
    args: { seconds: t.arg.int({ required: true }), fanOut: t.arg.int({ defaultValue: 1 }) },
    resolve: (_, { seconds, fanOut }, { services }) => quoteJob(services, seconds, fanOut),
  }),
}));
