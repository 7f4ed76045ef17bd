import { asJson } from '@offcut/db';
import { type Bundle as BundleDocument, MAX_COPIES } from '@offcut/model';
import { type Rows, stored } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { Findings } from '../drawings/stored-drawing.ts';
import { builder } from '../graphql/builder.ts';
import { checkRange, invalid } from '../graphql/checks.ts';
import { mutation } from '../graphql/mutation.ts';
import { Drawing, Part, Project } from '../graphql/objects.ts';

type ProjectBundle = BundleDocument & {
  readonly project: Rows['project'];
  readonly drawing?: Rows['drawing'];
};

export const MOST_GARMENTS = 10_000;

export const ownBundles = ({ bundles }: Rows['project']): BundleDocument[] => stored(bundles);

export const uploadedBundles = ({ findings }: Rows['drawing']): readonly BundleDocument[] =>
  stored<Findings>(findings).bundles ?? [];

export async function bundlesOf({ load }: Tenant, project: Rows['project']): Promise<ProjectBundle[]> {
  const jobs = await load.all({ kind: 'drawing', by: 'projectId', key: project.id, where: { kind: 'JOB' } });
  return [
    ...jobs.flatMap((drawing) => uploadedBundles(drawing).map((bundle) => ({ ...bundle, project, drawing }))),
    ...ownBundles(project).map((bundle) => ({ ...bundle, project })),
  ];
}

const Piece = builder.objectRef<{ part: Rows['part']; count: number }>('BundlePiece').implement({
  fields: (t) => ({
    part: t.expose('part', { type: Part }),
    count: t.exposeInt('count', { description: 'In one garment.' }),
  }),
});

const Bundle = builder.objectRef<ProjectBundle>('Bundle').implement({
  description: 'So many garments of the same pieces.',
  fields: (t) => ({
    name: t.exposeString('id'),
    quantity: t.exposeInt('quantity', {
      description: "A job has fewer if the parts' quantities do not cover so many.",
    }),
    sameDirection: t.exposeBoolean('sameDirection'),
    drawing: t.field({
      type: Drawing,
      nullable: true,
      description: 'The uploaded job that it is from. Null if `bundleSet` made it.',
      resolve: ({ drawing }) => drawing,
    }),
    pieces: t.field({
      type: [Piece],
      description: 'Without those that have been deleted.',
      async resolve({ project, pieces }, _, context) {
        const { load } = context.enter(project);
        const parts = await Promise.all(pieces.map(({ part }) => load.one('part', part)));
        return parts.flatMap((part, index) => (part ? [{ part, count: pieces[index].count }] : []));
      },
    }),
  }),
});

builder.objectField(Project, 'bundles', (t) =>
  t.field({ type: [Bundle], resolve: (row, _, context) => bundlesOf(context.enter(row), row) }),
);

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
