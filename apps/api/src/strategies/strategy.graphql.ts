import type { StrategyInfo } from '@offcut/solver';
import { builder } from '../graphql/builder.ts';
import type { InputBuilder } from '../graphql/mutation.ts';
import { Project } from '../graphql/objects.ts';
import { projectRefusalsOf, type Refused } from './refusals.ts';

const StrategyOption = builder.objectRef<StrategyInfo['options'][number]>('StrategyOption').implement({
  description: 'It takes one of `choices`, or a number from `min` to `max`, or else true or false.',
  fields: (t) => ({
    name: t.exposeString('name'),
    about: t.exposeString('about'),
    default: t.expose('default', { type: 'JSON' }),
    choices: t.stringList({
      nullable: true,
      resolve: (option) => ('choices' in option ? option.choices : null),
    }),
    min: t.float({ nullable: true, resolve: (option) => ('min' in option ? option.min : null) }),
    max: t.float({ nullable: true, resolve: (option) => ('max' in option ? option.max : null) }),
    whole: t.boolean({
      description: 'True if it takes only whole numbers.',
      resolve: (option) => 'whole' in option && option.whole === true,
    }),
  }),
});

export const Strategy = builder.objectRef<StrategyInfo>('Strategy').implement({
  description: 'A way to search for a layout.',
  fields: (t) => ({
    name: t.exposeString('name'),
    about: t.exposeString('about'),
    source: t.exposeString('source', { description: 'Its authors.' }),
    published: t.exposeBoolean('published', { description: 'True for a method from the literature.' }),
    continues: t.exposeBoolean('continues', { description: 'True if it can go on from a layout.' }),
    polishable: t.exposeBoolean('polishable', { description: 'True if `polish` applies to it.' }),
    seeded: t.exposeBoolean('seeded', { description: 'False if every seed gives the same layout.' }),
    options: t.expose('options', { type: [StrategyOption] }),
    supports: t.stringList({
      description: 'The features of a job that it honours, in words for people.',
      resolve: ({ supports }) => supports.map(({ words }) => words),
    }),
    lacks: t.stringList({
      description: 'A job with one of these is refused. They are words for people.',
      resolve: ({ lacks }) => lacks.map(({ words }) => words),
    }),
  }),
});

export const strategyInput = (t: InputBuilder) => ({
  strategy: t.string({ description: 'One of `service.strategies`, or empty for the default.' }),
  strategyOptions: t.field({
    type: 'JSON',
    description:
      'An object of values for the options in `service.strategyDetails`. If `strategy` is given, saved values do not apply.',
  }),
  polish: t.boolean({
    description:
      "Lets the default strategy improve a `polishable` one's layout, in at least half of the time.",
  }),
});

export const StrategyRefusal = builder.objectRef<Refused>('StrategyRefusal').implement({
  fields: (t) => ({ strategy: t.exposeString('strategy'), reason: t.exposeString('reason') }),
});

builder.objectField(Project, 'strategyRefusals', (t) =>
  t.field({
    type: [StrategyRefusal],
    nullable: true,
    description:
      'The strategies that cannot take its parts and stock as they are now. Null while it has no parts or no stock, or several materials and none is given.',
    extensions: { cost: 1000 },
    args: {
      stock: t.arg({ type: 'JSON', description: "A job's list of stock, in place of the project's." }),
      fill: t.arg.boolean({ description: "In place of the project's setting." }),
      materialId: t.arg.id({ description: 'As in `jobSubmit`.' }),
    },
    resolve: (row, args, context) => projectRefusalsOf(context.enter(row), row, args),
  }),
);
