import { figure } from '@offcut/model';
import { mutation } from '../graphql/mutation.ts';
import { Sweep } from '../graphql/objects.ts';
import { checkRange, invalid } from '../input/checks.ts';
import { checkSettings, LONGEST_MM, settingsOf } from '../projects/project-settings.ts';
import { settingsInput } from '../projects/settings.graphql.ts';
import { checkChoice } from '../strategies/choice.ts';
import { projectParts } from './project-document.ts';
import { checkKey, keyInput, submissionOf, submit } from './submission.ts';

const MOST_WIDTHS = 20;

mutation('sweepSubmit', {
  description:
    "Nests the project's parts on a roll of each width. Each width is a job with its own charge. All are submitted, or none.",
  on: 'project',
  needs: 'runJobs',
  input(t) {
    const { fill: _, ...settings } = settingsInput(t);
    return {
      widths: t.floatList({ required: true, description: `Up to ${MOST_WIDTHS}, in millimetres.` }),
      ...settings,
      ...keyInput(t),
    };
  },
  output: { sweep: Sweep },
  async run({ tenant, row, input, context }) {
    const widths = [...new Set(input.widths)]
      .map((width) => checkRange('widths', width, 0.01, LONGEST_MM))
      .sort((a, b) => a - b);
    if (widths.length === 0 || widths.length > MOST_WIDTHS)
      throw invalid('widths', `Give from 1 to ${MOST_WIDTHS} widths.`);
    const key = checkKey(input.idempotencyKey);
    const saved = settingsOf(row);
    const choice = await checkChoice(context.services, input, saved);
    const settings = { ...saved, ...checkSettings(context.services, input), ...choice };
    const rollOf = (width: number) => [{ id: 'roll', kind: 'roll', width } as const];
    const document = {
      ...(await projectParts(tenant, row.id)),
      stock: rollOf(widths[0]),
      spacing: settings.spacing,
      margin: settings.margin,
    };
    const { job, origins } = await tenant.run('The project', 'prepareJob', document, [
      { id: 'roll', priceCents: null },
    ]);

    const { unit } = await tenant.load.parent('organization', row.organizationId);
    const { id } = await tenant.db.sweep.create({
      data: { organizationId: row.organizationId, projectId: row.id, widths },
    });
    try {
      const submissions = widths.map((width, index) => ({
        ...submissionOf(context, row, { job: { ...job, stock: rollOf(width) }, origins }, settings, {
          name: `Roll of ${unit === 'INCH' ? `${figure(width / 25.4)} in` : `${figure(width)} mm`}`,
        }),
        idempotencyKey: key && `${key} (width ${index + 1} of ${widths.length})`,
        sweepId: id,
      }));
      const [first] = await submit(context, tenant, submissions);
      return { sweep: await tenant.load.one('sweep', first.sweepId) };
    } finally {
      // It has no jobs if they were refused, or if this was a repeat.
      await tenant.db.sweep.deleteMany({ where: { id, jobs: { none: {} } } });
    }
  },
});
