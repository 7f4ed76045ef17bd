import { graphql } from '../../api/generated/index.ts';
import { type Load, useReplica } from '../../api/replica.ts';
import { useOrganization } from '../shell/organization.tsx';
import { byNameAndThickness } from './describe.ts';
import type { Material } from './operations.ts';

const MATERIALS = graphql(`
  query Materials($id: ID!) { organization(id: $id) { materials { ...MaterialRow } } }
`);

const load: Load<readonly Material[]> = async (ask, id) =>
  (await ask(MATERIALS, { id })).organization?.materials.toSorted(byNameAndThickness) ?? [];

/** The organization's materials, live, by name and thickness. */
export const useMaterials = () => useReplica(load, useOrganization().id);
