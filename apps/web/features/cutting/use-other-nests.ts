import { useQuery } from '@apollo/client/react';
import type { CuttingNestFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { useFormat } from '../../format/use-format.tsx';
import { useProject } from '../shell/project.tsx';
import { materialOf } from './nest-list.tsx';

const NESTS = graphql(`
  query ProjectNests($id: ID!) {
    project(id: $id) { id counts { ...Counts } acceptedLayouts { ...CuttingNest } }
  }
`);

export interface OtherNests {
  /** Of the layout itself. */
  readonly material?: string;
  /** The other accepted nests that have sheets to cut, those of the same material first. */
  readonly waiting: readonly { id: string; material: string; sheets: number; next: number }[];
  /** Copies that are on no sheet. */
  readonly toNest: number;
}

/** What the project has to cut besides this layout. Undefined until that is known. */
export function useOtherNests(layoutId: string): OtherNests | undefined {
  const format = useFormat();
  const project = useQuery(NESTS, { variables: { id: useProject().id } }).data?.project;
  if (!project) return undefined;
  const own = project.acceptedLayouts.find(({ id }) => id === layoutId);
  const material = own && materialOf(own, format);
  const waitingOf = (nest: CuttingNestFragment) => {
    const { id, acceptedAt, measures, sheetsCut, nextSheetNumber: next } = nest;
    if (id === layoutId || !acceptedAt || !next) return [];
    return { id, next, material: materialOf(nest, format), sheets: measures.sheets - sheetsCut };
  };
  const waiting = project.acceptedLayouts
    .flatMap(waitingOf)
    .sort((a, b) => Number(b.material === material) - Number(a.material === material));
  return { material, waiting, toNest: project.counts.left };
}
