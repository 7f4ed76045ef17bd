import { asJson } from '@offcut/db';
import { refusalOf, strategyNames } from '@offcut/solver';
import { builder } from '../graphql/builder.ts';
import { mutation } from '../graphql/mutation.ts';
import { Comparison } from '../graphql/objects.ts';
import { invalid } from '../input/checks.ts';
import { prepareSource, sourceInput } from '../jobs/job-source.ts';
import { checkKey, keyInput, submissionOf, submit } from '../jobs/submission.ts';
import { checkSettings, settingsOf } from '../projects/project-settings.ts';
import { settingsInput } from '../projects/settings.graphql.ts';
import { checkChoice, type StrategyChoice, strategyInput } from './choice.ts';
import type { Refused } from './comparison.ts';

const MOST_STRATEGIES = 20;

const StrategyChoiceInput = builder.inputType('StrategyChoiceInput', { fields: strategyInput });

const nameOf = ({ strategy }: StrategyChoice): string => strategy || strategyNames[0];

function titleOf(choice: StrategyChoice): string {
  const options = Object.entries(choice.strategyOptions).map(([name, value]) => `${name}=${value}`);
  return [nameOf(choice), ...options, ...(choice.polish ? ['polished'] : [])].join(', ');
}

mutation('comparisonSubmit', {
  description:
    "Nests the project's parts, or a `document`, with each strategy. Each is a job with its own charge, and one that cannot take the input is left out. All the others are submitted, or none.",
  on: 'project',
  needs: 'runJobs',
  input(t) {
    const { spacing, margin, fill, seed } = settingsInput(t);
    return {
      strategies: t.field({
        type: [StrategyChoiceInput],
        required: true,
        description: `Up to ${MOST_STRATEGIES}. A strategy may come again with other options.`,
      }),
      seconds: t.int({ description: 'Solver time, for each strategy.' }),
      ...{ spacing, margin, fill, seed },
      ...sourceInput(t),
      ...keyInput(t),
    };
  },
  output: { comparison: Comparison },
  async run({ tenant, row, input, context }) {
    if (input.strategies.length === 0 || input.strategies.length > MOST_STRATEGIES)
      throw invalid('strategies', `Give from 1 to ${MOST_STRATEGIES} strategies.`);
    const choices = await Promise.all(input.strategies.map((each) => checkChoice(context.services, each)));
    const twice = choices.map(titleOf).find((title, index, all) => all.indexOf(title) < index);
    if (twice)
      throw invalid('strategies', `"${twice}" is there twice. Change its options, or leave one out.`);
    const key = checkKey(input.idempotencyKey);
    const asked = checkSettings(context.services, input);
    const prepared = await prepareSource(tenant, row, input, asked);

    const able: StrategyChoice[] = [];
    const refusals: Refused[] = [];
    for (const choice of choices) {
      const strategy = nameOf(choice);
      const reason = await refusalOf(prepared.job, strategy);
      if (reason === undefined) able.push({ ...choice, strategy });
      else if (!refusals.some((each) => each.strategy === strategy)) refusals.push({ strategy, reason });
    }
    if (able.length === 0) throw invalid('strategies', refusals[0].reason);

    const { id } = await tenant.db.comparison.create({
      data: { organizationId: row.organizationId, projectId: row.id, refusals: asJson(refusals) },
    });
    try {
      const settings = { ...settingsOf(row), ...asked, fanOut: 1 };
      const submissions = able.map((choice, index) => ({
        ...submissionOf(
          context,
          row,
          prepared,
          { ...settings, ...choice },
          { name: titleOf(choice).slice(0, 200) },
        ),
        idempotencyKey: key && `${key} (strategy ${index + 1} of ${able.length})`,
        comparisonId: id,
      }));
      const [first] = await submit(context, tenant, submissions);
      return { comparison: await tenant.load.one('comparison', first.comparisonId) };
    } finally {
      // It has no jobs if they were refused, or if this was a repeat.
      await tenant.db.comparison.deleteMany({ where: { id, jobs: { none: {} } } });
    }
  },
});
