import { asJson } from '@offcut/db';
import { type Bundle, MAX_COPIES } from '@offcut/model';
import { builder } from '../graphql/builder.ts';
import { mutation } from '../graphql/mutation.ts';
import { Project } from '../graphql/objects.ts';
import { checkName, checkRange, invalid } from '../input/checks.ts';
import { MOST_GARMENTS, ownBundles, uploadedBundles } from './bundles.ts';
import { chosenParts } from './part-input.ts';

const MOST_BUNDLES = 200;

const PieceInput = builder.inputType('BundlePieceInput', {
  fields: (t) => ({
    partId: t.id({ required: true }),
    count: t.int({ required: true, defaultValue: 1, description: 'In one garment.' }),
  }),
});

const copiesIn = (bundles: readonly Bundle[], partId: string): number =>
  bundles.reduce(
    (sum, { quantity, pieces }) => sum + quantity * (pieces.find(({ part }) => part === partId)?.count ?? 0),
    0,
  );

mutation('bundleSet', {
  description:
    "Makes a bundle of the project's parts, or replaces the one that it made under this name. The pieces' quantities change to cover it, and spare copies stay.",
  on: 'project',
  needs: 'edit',
  input: (t) => ({
    name: t.string({ required: true }),
    quantity: t.int({ required: true, description: 'The number of garments.' }),
    sameDirection: t.boolean({
      required: true,
      defaultValue: false,
      description: 'All pieces of one garment lie at the same angle.',
    }),
    pieces: t.field({ type: [PieceInput], required: true }),
  }),
  output: { project: Project },
  run: ({ tenant, row: { id: projectId }, input }) =>
    tenant.change(async (tx) => {
      const bundle: Bundle = {
        id: checkName(input.name),
        quantity: checkRange('quantity', input.quantity, 1, MOST_GARMENTS),
        sameDirection: input.sameDirection,
        pieces: input.pieces.map(({ partId, count }) => ({
          part: partId,
          count: checkRange('pieces', count, 1, MAX_COPIES),
        })),
      };
      const where = await chosenParts(
        tx,
        projectId,
        bundle.pieces.map(({ part }) => part),
      );
      const parts = await tx.part.findMany({ where, select: { id: true, quantity: true } });
      if (parts.length === 0 || parts.length < bundle.pieces.length)
        throw invalid('pieces', 'List one or more parts, each once.');

      const own = ownBundles(await tx.project.findFirstOrThrow({ where: { id: projectId } }));
      const before = own.filter(({ id }) => id === bundle.id);
      const bundles =
        before.length > 0 ? own.map((each) => (each.id === bundle.id ? bundle : each)) : [...own, bundle];
      if (bundles.length > MOST_BUNDLES)
        throw invalid('projectId', `A project holds ${MOST_BUNDLES} bundles. Split the order.`);
      const uploaded = (await tx.drawing.findMany({ where: { projectId, kind: 'JOB' } })).flatMap(
        uploadedBundles,
      );
      for (const { id, quantity } of parts) {
        // A part that joins the bundle brings its copies into it.
        const change = copiesIn(before, id) && copiesIn([bundle], id) - copiesIn(before, id);
        const copies = Math.max(copiesIn([...uploaded, ...bundles], id), quantity + change);
        await tx.part.updateMany({
          where: { id },
          data: { quantity: checkRange('quantity', copies, 0, MAX_COPIES) },
        });
      }
      return {
        project: await tx.project.update({ where: { id: projectId }, data: { bundles: asJson(bundles) } }),
      };
    }),
});
