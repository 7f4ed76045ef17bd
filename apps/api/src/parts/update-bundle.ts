import { asJson } from '@offcut/db';
import { MAX_COPIES } from '@offcut/model';
import { mutation } from '../graphql/mutation.ts';
import { Project } from '../graphql/objects.ts';
import { checkRange, invalid } from '../input/checks.ts';
import { MOST_GARMENTS, uploadedBundles } from './bundles.ts';

mutation('bundleUpdate', {
  description:
    "Sets the number of garments in an uploaded job's bundle, and changes the quantities of their pieces to match.",
  on: 'drawing',
  needs: 'edit',
  input: (t) => ({ name: t.string({ required: true }), quantity: t.int({ required: true }) }),
  output: { project: Project },
  run: ({ tenant, row: { id, projectId }, input: { name, quantity } }) =>
    tenant.change(async (tx) => {
      checkRange('quantity', quantity, 0, MOST_GARMENTS);
      const bundles = uploadedBundles(await tx.drawing.findFirstOrThrow({ where: { id } }));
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
