import { type Bundle, MAX_COPIES } from '@offcut/model';
import { sumBy } from 'es-toolkit/math/sumBy';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName, checkRange, invalid } from '../input/checks.ts';
import { MOST_GARMENTS, ownBundles, uploadedBundles } from './bundles.ts';
import { chosenParts } from './part-input.ts';

const MOST_BUNDLES = 200;

const copiesIn = (bundles: readonly Bundle[], partId: string): number =>
  sumBy(
    bundles,
    ({ quantity, pieces }) => quantity * (pieces.find(({ part }) => part === partId)?.count ?? 0),
  );

interface BundleInput {
  readonly name: string;
  readonly quantity: number;
  readonly sameDirection: boolean;
  readonly pieces: readonly { readonly partId: string; readonly count: number }[];
}

/** Makes or replaces a bundle, and changes its pieces' quantities to cover it. */
export function setBundle(tenant: Tenant, projectId: string, input: BundleInput): Promise<Rows['project']> {
  return tenant.change(async (tx) => {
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
    return tx.project.update({ where: { id: projectId }, data: { bundles: bundles } });
  });
}
