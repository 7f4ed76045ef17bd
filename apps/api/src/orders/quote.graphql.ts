import { type Amounts, type CustomerQuote, foldName, type QuotedLine } from '@offcut/planning';
import type { ObjectRef } from '@pothos/core';
import { Warning } from '../drawings/drawing.graphql.ts';
import { builder, type Types } from '../graphql/builder.ts';
import { Layout, Material, OrderRun, Project } from '../graphql/objects.ts';
import { checkRange } from '../input/checks.ts';
import { layoutQuoteOf, quoteOfProject } from './project-quote.ts';
import { MaterialLabel } from './purchase.graphql.ts';
import type { Gap, ShopQuote } from './quote.ts';

const MOST_LINES = 500;
const COST = { cost: 5000 };

const KNOWN = {
  quantity: undefined,
  placed: undefined,
  cutLength: 'Millimetres, of outlines and holes.',
  markLength: undefined,
  pierces: undefined,
  remnantCents: 'Taken off, as is `scrapCents`.',
  scrapCents: undefined,
  setupCents: undefined,
} as const;

const MAYBE_UNKNOWN = {
  weight: 'Kilograms.',
  machineSeconds: undefined,
  sheetsCents: "The share of the stock, with its waste. A layout's lines add up to the price of that stock.",
  toBuyCents: 'An estimate of the material for the copies that the free stock does not hold.',
  materialCents: 'Sheets and what is to buy, less remnants and scrap.',
  machineCents: undefined,
  costCents: 'Material, machine and set-up.',
  markupCents: undefined,
  priceCents: 'What the customer pays.',
} as const;

const Totals = builder.objectRef<Amounts>('QuoteAmounts').implement({
  description:
    'Sums over all copies. Money is whole cents, as a Float since it may pass an Int. A figure is null where something that it needs is not known.',
});

const OtherQuantity = builder.objectRef<QuotedLine['otherQuantities'][number]>('OtherQuantity').implement({
  fields: (t) => ({ quantity: t.exposeInt('quantity'), priceCents: t.exposeFloat('priceCents') }),
});

const Line = builder.objectRef<QuotedLine>('QuotedLine').implement({
  description: 'It has the fields of `QuoteAmounts` too.',
  fields: (t) => ({
    partId: t.exposeID('id', { description: "For a job that was given a document, the part's id in that." }),
    name: t.exposeString('name'),
    customer: t.exposeString('customer', { nullable: true }),
    orderNumber: t.exposeString('order', { nullable: true }),
    due: t.exposeString('due', { nullable: true }),
    label: t.expose('material', { type: MaterialLabel, nullable: true }),
    length: t.exposeFloat('length'),
    width: t.exposeFloat('width'),
    otherQuantities: t.expose('otherQuantities', { type: [OtherQuantity] }),
  }),
});

for (const type of [Totals, Line as unknown as ObjectRef<Types, Amounts>])
  for (const [name, description] of Object.entries({ ...KNOWN, ...MAYBE_UNKNOWN }))
    builder.objectField(type, name, (t) =>
      t.exposeFloat(name as keyof Amounts, { nullable: (name in MAYBE_UNKNOWN) as true, description }),
    );

const Customer = builder.objectRef<CustomerQuote>('CustomerQuote').implement({
  fields: (t) => ({
    customer: t.exposeString('customer', {
      nullable: true,
      description: 'Null for the lines that name none.',
    }),
    lineCount: t.int({ resolve: ({ lines }) => lines.length }),
    total: t.expose('total', { type: Totals }),
  }),
});

const QuoteGap = builder.objectRef<Gap>('QuoteGap').implement({
  fields: (t) => ({
    warning: t.expose('warning', { type: Warning }),
    isOfNoStock: t.exposeBoolean('isOfNoStock', {
      description: 'A price is missing where there is no stock at all.',
    }),
    material: t.field({
      type: Material,
      nullable: true,
      description: 'What to mend. Null where the lines have none.',
      resolve: (gap, _, context) => context.enter(gap).load.one('material', gap.materialId),
    }),
  }),
});

const Quote = builder.objectRef<ShopQuote>('Quote').implement({
  description: "At today's prices, materials and terms. Every total is the sum of its lines, to the cent.",
  fields: (t) => ({
    total: t.expose('total', { type: Totals }),
    customers: t.expose('customers', { type: [Customer] }),
    lines: t.field({
      type: [Line],
      args: {
        customer: t.arg.string({ description: 'Only theirs, or with "" those that name nobody.' }),
        first: t.arg.int({ required: true, defaultValue: 50, description: `From 1 to ${MOST_LINES}.` }),
        skip: t.arg.int({ required: true, defaultValue: 0 }),
      },
      resolve: ({ lines }, { customer, first, skip }) =>
        lines
          .filter(
            (line) => typeof customer !== 'string' || foldName(line.customer ?? '') === foldName(customer),
          )
          .slice(checkRange('skip', skip, 0, 2 ** 31), skip + checkRange('first', first, 1, MOST_LINES)),
    }),
    gaps: t.expose('gaps', { type: [QuoteGap], description: 'What is missing for a figure.' }),
    unquotedCopies: t.int({
      deprecationReason: 'Every copy is quoted. See `estimatedCopies`.',
      resolve: () => 0,
    }),
    estimatedCopies: t.exposeInt('estimatedCopies', {
      description: 'Those that are on no layout, and are priced by a trial nest.',
    }),
  }),
});

builder.objectField(Project, 'quote', (t) =>
  t.field({
    type: Quote,
    description:
      'Each ordered copy once: from the first accepted layout that places it, or else from the latest order run if that still holds, or else by an estimate. So a re-cut changes nothing.',
    extensions: COST,
    resolve: (row, _, context) => quoteOfProject(context.enter(row), row.id),
  }),
);

builder.objectField(OrderRun, 'quote', (t) =>
  t.field({
    type: Quote,
    description: "The project's `quote`.",
    extensions: COST,
    resolve: (row, _, context) => quoteOfProject(context.enter(row), row.projectId),
  }),
);

builder.objectField(Layout, 'quote', (t) =>
  t.field({
    type: Quote,
    description:
      "Of this layout alone. If it is an order run's, and places more or less than is ordered, the project's for its lines.",
    extensions: COST,
    resolve: (row, _, context) => layoutQuoteOf(context.enter(row), row),
  }),
);
