import { builder } from '../graphql/builder.ts';
import type { InputBuilder } from '../graphql/mutation.ts';
import { strategyInput } from '../strategies/strategy.graphql.ts';
import type { Settings } from './project-settings.ts';

export const ProjectSettings = builder.objectRef<Settings>('ProjectSettings').implement({
  description: "What the project's jobs are run with, unless a submission says otherwise.",
  fields: (t) => ({
    spacing: t.exposeFloat('spacing'),
    margin: t.exposeFloat('margin'),
    fill: t.exposeBoolean('fill'),
    seconds: t.exposeInt('seconds'),
    fanOut: t.exposeInt('fanOut'),
    seed: t.exposeInt('seed'),
    strategy: t.string({ nullable: true, resolve: ({ strategy }) => strategy || null }),
    strategyOptions: t.expose('strategyOptions', { type: 'JSON' }),
    polish: t.exposeBoolean('polish'),
  }),
});

export const searchInput = (t: InputBuilder) => ({
  seconds: t.int({ description: 'Solver time, for each worker.' }),
  fanOut: t.int({ description: 'How many workers search at once. Each is paid for.' }),
  seed: t.int(),
  ...strategyInput(t),
});

export const settingsInput = (t: InputBuilder) => ({
  spacing: t.float({ description: 'The least distance between parts, in millimetres.' }),
  margin: t.float({ description: "The least distance from a part to the stock's edge, in millimetres." }),
  fill: t.boolean({ description: 'Once all quantities are met, use the rest of the stock for more copies.' }),
  ...searchInput(t),
});
