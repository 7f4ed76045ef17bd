import { asJson } from '@offcut/db';
import { type Bundle as BundleDocument, MAX_COPIES } from '@offcut/model';
import { type Rows, stored } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { Findings } from '../drawings/stored-drawing.ts';
import { builder } from '../graphql/builder.ts';
import { checkRange, invalid } from '../graphql/checks.ts';
import { mutation } from '../graphql/mutation.ts';
import { Drawing, Project } from '../graphql/objects.ts';

type ProjectBundle = BundleDocument & { readonly drawing: Rows['drawing'] };

export async function bundlesOf({ load }: Tenant, projectId: string): Promise<ProjectBundle[]> {
  const jobs = await load.all({ kind: 'drawing', by: 'projectId', key: projectId, where: { kind: 'JOB' } });
  return jobs.flatMap((drawing) =>
    (stored<Findings>(drawing.findings).bundles ?? []).map((bundle) => ({ ...bundle, drawing })),
  );
}

const Bundle = builder.objectRef<ProjectBundle>('Bundle').implement({
  description: 'So many garments of the same pieces, from an uploaded job.',
  fields: (t) => ({
    name: t.exposeString('id'),
    quantity: t.exposeInt('quantity', {
      description: "A job has fewer if the parts' quantities do not cover so many.",
    }),
    sameDirection: t.exposeBoolean('sameDirection'),
    drawing: t.expose('drawing', { type: Drawing, nullable: true }),
  }),
});

builder.objectField(Project, 'bundles', (t) =>
  t.field({ type: [Bundle], resolve: (row, _, context) => bundlesOf(context.enter(row), row.id) }),
);

mutation('bundleUpdate', {
  description: 'Sets the number of garments, and changes the quantities of their pieces to match.',
  on: 'drawing',
  needs: 'edit',
  input: (t) => ({ name: t.string({ required: true }), quantity: t.int({ required: true }) }),
  output: { project: Project },
  run: ({ tenant, row: { id, projectId }, input: { name, quantity } }) =>
    tenant.change(async (tx) => {
      checkRange('quantity', quantity, 0, 10_000);
      const { bundles = [] } = stored<Findings>(
        (await tx.drawing.findFirstOrThrow({ where: { id } })).findings,
      );
      const bundle = bundles.find((each) => each.id === name);
      if (!bundle) throw invalid('name', 'That file has no such bundle.');
      for (const { part, count } of bundle.pieces) {
        const before = await tx.part.findFirst({ where: { id: part }, select: { quantity: true } });
        const copies = Math.max(
          quantity * count,
          (before?.quantity ?? 0) + (quantity - bundle.quantity) * count,
        );
        await tx.part.updateMany({
          where: { id: part },
          data: { quantity: checkRange('quantity', copies, 0, MAX_COPIES) },
        });
      }
      const findings = { bundles: bundles.map((each) => (each === bundle ? { ...each, quantity } : each)) };
      await tx.drawing.update({ where: { id }, data: { findings: asJson(findings) } });
      return { project: await tx.project.findFirstOrThrow({ where: { id: projectId } }) };
    }),
});
