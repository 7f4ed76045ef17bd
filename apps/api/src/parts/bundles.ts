import type { Bundle } from '@offcut/model';
import { type Rows, stored } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { Findings } from '../drawings/stored-drawing.ts';

export type ProjectBundle = Bundle & {
  readonly project: Rows['project'];
  readonly drawing?: Rows['drawing'];
};

export const MOST_GARMENTS = 10_000;

export const ownBundles = ({ bundles }: Rows['project']): Bundle[] => stored(bundles);

export const uploadedBundles = ({ findings }: Rows['drawing']): readonly Bundle[] =>
  stored<Findings>(findings).bundles ?? [];

export async function bundlesOf({ load }: Tenant, project: Rows['project']): Promise<ProjectBundle[]> {
  const jobs = await load.all({ kind: 'drawing', by: 'projectId', key: project.id, where: { kind: 'JOB' } });
  return [
    ...jobs.flatMap((drawing) => uploadedBundles(drawing).map((bundle) => ({ ...bundle, project, drawing }))),
    ...ownBundles(project).map((bundle) => ({ ...bundle, project })),
  ];
}

/** Without those whose part has been deleted. */
export async function piecesOf(
  { load }: Tenant,
  { pieces }: Bundle,
): Promise<{ part: Rows['part']; count: number }[]> {
  const parts = await Promise.all(pieces.map(({ part }) => load.one('part', part)));
  return parts.flatMap((part, index) => (part ? [{ part, count: pieces[index].count }] : []));
}
