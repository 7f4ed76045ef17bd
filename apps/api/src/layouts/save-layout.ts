import { asJson } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import { mutation } from '../graphql/mutation.ts';
import { Layout } from '../graphql/objects.ts';
import { about } from '../input/checks.ts';
import { documentsOf } from './documents.ts';

mutation('layoutSave', {
  description:
    "Saves an edit of a layout as its job's next version, if it passes the verifier. Otherwise there is an INVALID_LAYOUT error for each fault.",
  on: 'layout',
  needs: 'edit',
  input: (t) => ({
    sheets: t.field({
      type: 'JSON',
      required: true,
      description: "As in a layout's `document`. Empty sheets are dropped, and the rest is worked out.",
    }),
  }),
  output: { layout: Layout },
  async run({ tenant, row, input }) {
    const { organizationId, jobId } = row;
    const { job, layout: original } = await documentsOf(tenant, row);
    const { layout, faults } = await about(
      'sheets',
      tenant.run('The layout', 'checkEdit', job, original, input.sheets),
    );
    if (faults.length > 0)
      return { userErrors: faults.map(({ message }) => new Refusal('INVALID_LAYOUT', message, 'sheets')) };
    return tenant.change(async (tx) => {
      const version = 1 + (await tx.layout.count({ where: { jobId } }));
      const data = {
        organizationId,
        jobId,
        version,
        document: asJson(layout),
        utilization: layout.utilization,
        createdById: tenant.userId,
      };
      const saved = await tx.layout.create({ data, omit: { document: true } });
      await tenant.audit('layout.save', saved.id, { version }, tx);
      return { layout: saved };
    });
  },
});
